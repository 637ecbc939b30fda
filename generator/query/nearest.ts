import distance from "damerau-levenshtein";

/** Slips are counted only this far into a word, so that a long one takes no time. */
const MOST_LETTERS = 40;

/** The first of `known` that is fewest slips from `typed`. To leave off a part is one slip. */
export function nearest(typed: string, known: readonly string[]): string {
  const start = typed.slice(0, MOST_LETTERS).toLowerCase();
  const distances = known.map((word) =>
    start.length > 2 && word.includes(start)
      ? Number(word !== start) - Number(word.startsWith(start)) / 2
      : distance(start, word).steps,
  );
  return known[distances.indexOf(Math.min(...distances))];
}
