import { LIMITS } from "../../kernel/words/limits.ts";
import { presentationOf, type Presentation } from "../../kernel/words/presentation.ts";
import {
  commonPrefixLength,
  commonSuffixLength,
  letter,
  type Word,
} from "../../kernel/words/word.ts";

/** Two words, and a monoid in which they are conjugate if the given ones are. */
export interface CompressedQuestion {
  readonly k: number;
  readonly presentation: Presentation;
  readonly words: readonly [Word, Word];
}

/**
 * For a relation whose sides start alike and end alike, spells everything by its factors of `k`
 * letters, where the sides share `k − 1` letters at each end. The new relation is special, or free
 * of cycles on one side. A solution of `Ux = xV` may be replaced by `UᵏxVᵏ`, whose spelling solves
 * the same equation for the factors that start in a period of `UUU…` and end in a period of `…VVV`.
 */
export function compressQuestion(
  { lhs, rhs }: Presentation,
  u: Word,
  v: Word,
): CompressedQuestion | undefined {
  const k = 1 + Math.min(commonPrefixLength(lhs, rhs), commonSuffixLength(lhs, rhs));
  const letters = new Map<Word, Word>();

  /** Factors beyond the limit share the last letter, which is a homomorphism if it is a free one. */
  function spell(text: Word, count: number): Word {
    return Array.from({ length: count }, (_, at) => {
      const factor = text.slice(at, at + k);
      if (!letters.has(factor) && letters.size < LIMITS.generators) {
        letters.set(factor, letter(letters.size));
      }
      return letters.get(factor) ?? letter(LIMITS.generators - 1);
    }).join("");
  }

  const [left, right] = [lhs, rhs].map((side) => spell(side, side.length - k + 1));
  if (letters.size === LIMITS.generators) return undefined;
  const [first, second] = [u, v].map(
    (word) => word && spell(word.repeat(1 + Math.ceil(k / word.length)), word.length),
  );
  return { k, presentation: presentationOf(left, right, letters.size), words: [first, second] };
}
