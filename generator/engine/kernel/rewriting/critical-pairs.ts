import type { Word } from "../words/word.ts";
import type { Step } from "./derivation.ts";
import type { Rule } from "./system.ts";

/** Two overlapping `steps` that rewrite `word`, to `left` and to `right`. */
export interface CriticalPair {
  readonly word: Word;
  readonly left: Word;
  readonly right: Word;
  readonly steps: readonly [Step, Step];
}

/**
 * Every way in which one left side starts within another, whether it ends there or beyond. A
 * terminating system is confluent exactly when both words of each pair have one normal form.
 */
export function* criticalPairs(rules: readonly Rule[]): Generator<CriticalPair> {
  for (const [i, [u, v]] of rules.entries()) {
    for (const [j, [s, t]] of rules.entries()) {
      for (let position = i === j ? 1 : 0; position < u.length; position++) {
        if (u[position] !== s[0]) continue;
        const word = u + s.slice(u.length - position);
        if (!word.startsWith(s, position)) continue;
        yield {
          word,
          left: v + word.slice(u.length),
          right: word.slice(0, position) + t + word.slice(position + s.length),
          steps: [
            { rule: i, position: 0, forward: true },
            { rule: j, position, forward: true },
          ],
        };
      }
    }
  }
}
