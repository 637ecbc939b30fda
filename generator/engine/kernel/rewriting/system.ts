import { reverse, type Word } from "../words/word.ts";

/** A left side and the right side that replaces it. */
export type Rule = readonly [Word, Word];

/** A string rewriting system. Letter `i` of a rule is called `symbols[i]`. */
export interface RewritingSystem {
  readonly symbols: readonly string[];
  readonly rules: readonly Rule[];
}

/** The mirror image of `rules`, which terminates and is confluent exactly when they do and are. */
export function reverseRules(rules: readonly Rule[]): [Word, Word][] {
  return rules.map(([left, right]) => [reverse(left), reverse(right)]);
}
