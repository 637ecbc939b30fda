import type { Rule } from "../rewriting/system.ts";
import { commonPrefixLength, type Word } from "../words/word.ts";

/** Relations with non-empty sides whose left graph, which joins their first letters, is a forest. */
export type Relations = readonly Rule[];

/** The prefix decomposition `p₁ | … | pₙ | head | tail` of a word (survey §4.2). */
export type Decomposition =
  | { kind: "head"; prefixes: Word[]; head: Word; replacement: Word; tail: Word }
  | { kind: "headless"; prefixes: Word[] }
  /** The left graph does not join the first letter of `tail` to the letter that is wanted there. */
  | { kind: "undefined"; prefixes: Word[]; tail: Word };

/** A run of Adian's algorithm: every decomposition that it made, and the last word. */
export interface Run {
  readonly outcome: "divisible" | "not-divisible" | "out-of-steps";
  readonly steps: readonly Decomposition[];
  readonly word: Word;
}

/** Whether no side is empty and the left graph has no cycle. */
export function hasAcyclicLeftGraph(relations: Relations): boolean {
  return relations.every(
    ([u, v], i) =>
      u !== "" && v !== "" && u[0] !== v[0] && !firstEdge(relations.slice(0, i), u[0], v[0]),
  );
}

/** The first relation on the path from `from` to `to`, turned so that it starts with `from`. */
export function firstEdge(relations: Relations, from: Word, to: Word): Rule | undefined {
  const towardsTarget = new Map<Word, Rule | undefined>([[to, undefined]]);
  for (const reached of towardsTarget.keys()) {
    for (const [u, v] of relations) {
      if (v[0] === reached && !towardsTarget.has(u[0])) towardsTarget.set(u[0], [u, v]);
      if (u[0] === reached && !towardsTarget.has(v[0])) towardsTarget.set(v[0], [v, u]);
    }
  }
  return towardsTarget.get(from);
}

/** The prefix decomposition of `word` with respect to a `letter` that it does not start with. */
export function decompose(relations: Relations, word: Word, letter: Word): Decomposition {
  const prefixes: Word[] = [];
  for (let rest = word, wanted = letter; rest !== "";) {
    const edge = firstEdge(relations, rest[0], wanted);
    if (!edge) return { kind: "undefined", prefixes, tail: rest };
    const [side, replacement] = edge;
    const length = commonPrefixLength(side, rest);
    rest = rest.slice(length);
    if (length === side.length)
      return { kind: "head", prefixes, head: side, replacement, tail: rest };
    prefixes.push(side.slice(0, length));
    wanted = side[length];
  }
  return { kind: "headless", prefixes };
}

/**
 * Adian's algorithm 𝔄, for at most `maxSteps` replacements, keeping every step for display. The
 * word is left divisible by `letter` exactly when the run ends so (survey Theorem 4.5).
 */
export function runAdian(relations: Relations, start: Word, letter: Word, maxSteps: number): Run {
  const steps: Decomposition[] = [];
  let word = start;
  while (!word.startsWith(letter)) {
    if (steps.length === maxSteps) return { outcome: "out-of-steps", steps, word };
    const step = decompose(relations, word, letter);
    steps.push(step);
    if (step.kind !== "head") return { outcome: "not-divisible", steps, word };
    word = step.prefixes.join("") + step.replacement + step.tail;
  }
  return { outcome: "divisible", steps, word };
}
