import type { Word } from "../../kernel/words/word.ts";

/** A factor `root^exponent`, which the letters of `rest`, a prefix of the root, may follow. */
export interface Power {
  readonly root: Word;
  readonly exponent: number;
  readonly rest: Word;
}

/** Shorter powers are named often enough by chance. */
const LONG = 24;
const MAX_ROOT = 64;
const MOST_POWERS = 4;

/** The longest few powers in `words`, one for each root, with exponents of at least 3. */
export function longPowers(words: readonly Word[]): Power[] {
  const powers: Power[] = [];
  for (const word of words) {
    for (let start = 0; start + LONG <= word.length;) {
      const power = powerAt(word, start);
      if (power) powers.push(power);
      start += power ? lengthOf(power) : 1;
    }
  }
  return powers
    .sort((p, q) => lengthOf(q) - lengthOf(p))
    .filter(({ root }, i) => powers.findIndex((other) => other.root === root) === i)
    .slice(0, MOST_POWERS);
}

/** The long power that starts at `start` and reaches furthest. Its root is primitive. */
function powerAt(word: Word, start: number): Power | undefined {
  let best: Power | undefined;
  let furthest = start + LONG - 1;
  for (let period = 1; period <= MAX_ROOT; period++) {
    let end = start + period;
    while (end < word.length && word.charCodeAt(end) === word.charCodeAt(end - period)) end++;
    if (end <= furthest || end - start < 3 * period) continue;
    furthest = end;
    const root = word.slice(start, start + period);
    const exponent = Math.floor((end - start) / period);
    best = { root, exponent, rest: word.slice(start + exponent * period, end) };
  }
  return best;
}

function lengthOf({ root, exponent }: Power): number {
  return root.length * exponent;
}
