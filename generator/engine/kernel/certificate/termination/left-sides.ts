import type { Rule } from "../../rewriting/system.ts";
import { letterAt } from "../../words/word.ts";
import { demand } from "../rejection.ts";

/** A prefix of a left side, as a node of their trie. */
export interface Prefix {
  readonly id: number;
  readonly length: number;
  readonly next: Map<number, Prefix>;
  /** The rules whose left side is this prefix. */
  readonly whole: number[];
  /** The rules whose left side starts with this prefix and is longer. */
  readonly longer: number[];
}

/** The root of the trie of left sides, none of which may be empty. */
export function trieOfLeftSides(rules: readonly Rule[]): Prefix {
  let count = 0;
  const prefix = (length: number): Prefix => ({
    id: count++,
    length,
    next: new Map(),
    whole: [],
    longer: [],
  });
  const root = prefix(0);
  for (const [index, [lhs]] of rules.entries()) {
    demand(lhs !== "", "a rule has an empty left side");
    let node = root;
    for (let i = 0; i < lhs.length; i++) {
      const child = node.next.get(letterAt(lhs, i)) ?? prefix(i + 1);
      node.next.set(letterAt(lhs, i), child);
      node.longer.push(index);
      node = child;
    }
    node.whole.push(index);
  }
  return root;
}
