import { presentationOf, type Presentation } from "../words/presentation.ts";
import {
  borders,
  commonPrefixLength,
  commonSuffixLength,
  letter,
  type Word,
} from "../words/word.ts";

/** A compressed presentation, whose letter `i` stands for the word `blocks[i]` of the original. */
export interface Compression {
  readonly presentation: Presentation;
  readonly blocks: readonly Word[];
}

/**
 * Weak compression (Lallement; Adian and Oganesian; survey §3.1), if a self-overlap free word
 * `alpha` begins and ends both sides. A block runs from one occurrence of `alpha` to the next.
 */
export function compressWeakly({
  lhs,
  rhs,
}: Presentation): (Compression & { alpha: Word }) | undefined {
  // The shortest border of a word is its only self-overlap free one.
  const alpha = lhs.slice(0, borders(lhs).at(-1));
  if (alpha === "" || !rhs.startsWith(alpha) || !rhs.endsWith(alpha)) return undefined;
  const blocksOf = (side: Word): Word[] =>
    side
      .split(alpha)
      .slice(1, -1)
      .map((gap) => alpha + gap);
  return { ...nameBlocks(blocksOf(lhs), blocksOf(rhs)), alpha };
}

/**
 * Strong compression (Adian and Oganesian; survey Lemma 3.7): the blocks are the factors of length
 * `k`. It needs a common prefix and suffix, and sides of at least `k` letters. A shorter side
 * begins and ends the other, and then weak compression applies.
 */
export function compressStrongly({
  lhs,
  rhs,
}: Presentation): (Compression & { k: number }) | undefined {
  const k = 1 + Math.min(commonPrefixLength(lhs, rhs), commonSuffixLength(lhs, rhs));
  if (k === 1 || Math.min(lhs.length, rhs.length) < k) return undefined;
  const blocksOf = (side: Word): Word[] =>
    Array.from({ length: side.length - k + 1 }, (_, i) => side.slice(i, i + k));
  return { ...nameBlocks(blocksOf(lhs), blocksOf(rhs)), k };
}

function nameBlocks(left: Word[], right: Word[]): Compression {
  const blocks = [...new Set([...left, ...right])];
  const letters = new Map(blocks.map((block, index) => [block, letter(index)]));
  const [lhs, rhs] = [left, right].map((side) => side.map((block) => letters.get(block)).join(""));
  return { presentation: presentationOf(lhs, rhs, blocks.length), blocks };
}
