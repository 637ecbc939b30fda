import { letter, letterAt, type Word } from "../words/word.ts";
import type { Rule } from "./system.ts";

/**
 * The Aho–Corasick automaton of the left sides. Its states are their prefixes, with 0 for the empty
 * word, and a word leads to its longest suffix that is a state.
 */
export interface IndexAutomaton {
  readonly size: number;
  readonly states: number;
  /** The state that follows `state` on `letter` is at `state * size + letter`. */
  readonly next: Int32Array;
  /** For each state, a rule whose left side is a suffix of it, or -1. */
  readonly rule: Int32Array;
}

/** The index automaton of rules over `size` letters, none of which has an empty left side. */
export function indexAutomaton(rules: readonly Rule[], size: number): IndexAutomaton {
  const capacity = rules.reduce((sum, [left]) => sum + left.length, 1);
  const next = new Int32Array(capacity * size);
  const rule = new Int32Array(capacity).fill(-1);
  let states = 1;
  for (const [index, [left]] of rules.entries()) {
    let state = 0;
    for (let i = 0; i < left.length; i++) {
      state = next[state * size + letterAt(left, i)] ||= states++;
    }
    if (rule[state] < 0) rule[state] = index;
  }

  // Breadth first, each state inherits what it lacks from its longest proper suffix.
  const suffix = new Int32Array(states);
  const queue = [0];
  for (const state of queue) {
    if (rule[state] < 0) rule[state] = rule[suffix[state]];
    for (let x = 0; x < size; x++) {
      const child = next[state * size + x];
      const inherited = state === 0 ? 0 : next[suffix[state] * size + x];
      if (child === 0) next[state * size + x] = inherited;
      else {
        suffix[child] = inherited;
        queue.push(child);
      }
    }
  }
  return { size, states, next, rule };
}

/**
 * The automaton of the words that contain no left side: `[state][letter]` is the next state, or -1.
 * It starts at 0, and every state is reachable and accepting.
 */
export function irreducibleAutomaton(rules: readonly Rule[], size: number): number[][] {
  const { next, rule } = indexAutomaton(rules, size);
  const numbers = new Map([[0, 0]]);
  const rows: number[][] = [];
  for (const state of numbers.keys()) {
    const targets = next.subarray(state * size, (state + 1) * size);
    for (const target of targets) {
      if (rule[target] < 0 && !numbers.has(target)) numbers.set(target, numbers.size);
    }
    rows.push(Array.from(targets, (target) => numbers.get(target) ?? -1));
  }
  return rows;
}

/** The first `count` irreducible words in shortlex order, or all if there are fewer. */
export function firstIrreducibles(rules: readonly Rule[], size: number, count: number): Word[] {
  const { next, rule } = indexAutomaton(rules, size);
  const found = [{ word: "", state: 0 }];
  for (const { word, state } of found) {
    if (found.length >= count) break;
    for (let x = 0; x < size; x++) {
      const target = next[state * size + x];
      if (rule[target] < 0) found.push({ word: word + letter(x), state: target });
    }
  }
  return found.slice(0, count).map(({ word }) => word);
}
