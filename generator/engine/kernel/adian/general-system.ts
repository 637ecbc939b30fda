import type { RewritingSystem, Rule } from "../rewriting/system.ts";
import { InputError } from "../words/input-error.ts";
import { alphabet, letter, letterAt, type Word } from "../words/word.ts";
import { firstEdge, hasAcyclicLeftGraph, type Relations } from "./algorithm.ts";

/**
 * Adian's rewriting system for any left cycle-free presentation (Cirpons, Mitchell and Smith,
 * Definition 6). The symbol `x/p` has read the prefix `p` of a side, and is to turn it into a word
 * that starts with `x`. Rewriting `x/y` followed by `w` runs Adian's algorithm on `yw` and `x`.
 */
export function generalAdianSystem(
  generators: readonly string[],
  relations: Relations,
): RewritingSystem {
  if (!hasAcyclicLeftGraph(relations)) {
    throw new InputError("Adian's system needs non-empty sides and a left graph with no cycle");
  }
  const letters = alphabet(generators.length);
  const symbols = [...generators];
  const separator = generators.every((name) => name.length === 1) ? "" : ".";
  const states = new Map<string, Word>();
  const state = (wanted: Word, prefix: Word): Word => {
    const key = wanted + prefix;
    if (!states.has(key)) {
      const [goal, ...read] = Array.from(key, (x) => generators[letterAt(x)]);
      states.set(key, letter(symbols.push(`${goal}/${read.join(separator)}`) - 1));
    }
    return states.get(key) as Word;
  };

  const rules: Rule[] = [];
  for (const wanted of letters) {
    for (const first of letters) {
      const start = state(wanted, first);
      if (first === wanted) rules.push([start, wanted]);
      const edge = firstEdge(relations, first, wanted);
      if (!edge) continue;
      const [side, other] = edge;
      for (let read = 1; read < side.length; read++) {
        const [q, due] = [state(wanted, side.slice(0, read)), side[read]];
        const advanced = state(wanted, side.slice(0, read + 1));
        for (const x of letters) rules.push([q + x, x === due ? advanced : q + state(due, x)]);
      }
      rules.push([state(wanted, side), state(wanted, other[0]) + other.slice(1)]);
    }
  }
  return { symbols, rules };
}
