import type { Presentation } from "../kernel/words/presentation.ts";
import { letterCounts, type Word } from "../kernel/words/word.ts";

/** How many more of each letter `x` has than `y`. */
export function countDifference(x: Word, y: Word, size: number): number[] {
  const subtracted = letterCounts(y, size);
  return letterCounts(x, size).map((count, i) => count - subtracted[i]);
}

/** Whether the letter counts differ by a multiple of the relation's, as those of equal words do. */
export function countsAllowEquality(presentation: Presentation, x: Word, y: Word): boolean {
  return countClass(presentation, x) === countClass(presentation, y);
}

/** The fewest letters that the counts allow in a quotient of `word` by `divisor`, or Infinity. */
export function shortestQuotientByCounts(
  { generators, lhs, rhs }: Presentation,
  word: Word,
  divisor: Word,
): number {
  const gap = countDifference(word, divisor, generators.length);
  let [least, most] = [-Infinity, Infinity];
  for (const [i, surplus] of countDifference(lhs, rhs, generators.length).entries()) {
    if (surplus > 0) least = Math.max(least, Math.ceil(-gap[i] / surplus));
    else if (surplus < 0) most = Math.min(most, Math.floor(-gap[i] / surplus));
    else if (gap[i] < 0) return Infinity;
  }
  if (least > most) return Infinity;
  const growth = lhs.length - rhs.length;
  const change = growth === 0 ? 0 : growth * (growth > 0 ? least : most);
  return word.length - divisor.length + change;
}

/** The letter counts of `word` modulo the relation's, which equal words share. */
export function countClass({ generators, lhs, rhs }: Presentation, word: Word): string {
  const surplus = countDifference(lhs, rhs, generators.length);
  const counts = letterCounts(word, generators.length);
  const pivot = surplus.findIndex((n) => n !== 0);
  const times = pivot < 0 ? 0 : Math.floor(counts[pivot] / surplus[pivot]);
  return counts.map((count, i) => count - times * surplus[i]).join();
}
