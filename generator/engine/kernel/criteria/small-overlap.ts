import type { Presentation } from "../words/presentation.ts";
import type { Word } from "../words/word.ts";

/**
 * A factorisation of `side` into as few pieces as possible, if one has at most `most` pieces. A
 * piece occurs in the relation in two places. Factors of pieces are pieces, so greed is optimal.
 */
export function factorIntoPieces(
  { lhs, rhs }: Presentation,
  side: Word,
  most = Infinity,
): Word[] | undefined {
  const text = `${lhs}=${rhs}`;
  const isPiece = (word: Word): boolean => text.includes(word, text.indexOf(word) + 1);
  const pieces: Word[] = [];
  for (let at = 0; at < side.length;) {
    let tooLong = side.length - at;
    let longest = isPiece(side.slice(at)) ? tooLong : 0;
    while (longest + 1 < tooLong) {
      const length = (longest + tooLong) >> 1;
      if (isPiece(side.slice(at, at + length))) longest = length;
      else tooLong = length;
    }
    if (longest === 0 || pieces.length === most) return undefined;
    pieces.push(side.slice(at, at + longest));
    at += longest;
  }
  return pieces;
}

/** The condition C(n): neither side is a product of fewer than `n` pieces. */
export function isSmallOverlap(presentation: Presentation, n: number): boolean {
  const { lhs, rhs } = presentation;
  const shorterFirst = lhs.length < rhs.length ? [lhs, rhs] : [rhs, lhs];
  return shorterFirst.every((side) => !factorIntoPieces(presentation, side, n - 1));
}
