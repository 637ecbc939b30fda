import { alphabet, isWordOver, letterAt, reverse, type Word } from "../words/word.ts";

/**
 * A wreath product of weighted shortlex orders. It is a well-order that multiplication preserves,
 * so rules that decrease in it terminate. With one level and no weights it is shortlex.
 */
export interface Order {
  /** The letters of each level in increasing order, lowest level first. */
  readonly levels: readonly Word[];
  /** The weight of each letter; 1 if left out. */
  readonly weights?: readonly number[];
  /** Whether words are read from the right. */
  readonly reversed?: boolean;
}

/** Small enough that the weight of any word is computed exactly. */
const MAX_WEIGHT = 1_000_000;

/** The shortlex order on the first `size` letters. */
export function shortlex(size: number): Order {
  return { levels: [alphabet(size).join("")] };
}

/** Whether `order` lists each of the first `size` letters once, with a positive whole weight. */
export function isOrderOn({ levels, weights }: Order, size: number): boolean {
  const letters = levels.join("");
  const isWeight = (n: number): boolean => Number.isInteger(n) && n > 0 && n <= MAX_WEIGHT;
  return (
    letters.length === size &&
    isWordOver(letters, size) &&
    new Set(letters).size === size &&
    (weights === undefined || (weights.length === size && weights.every(isWeight)))
  );
}

/**
 * Compares the top-level letters of two words, by total weight and then alphabetically. If they
 * agree, it compares the first segments between them that differ, one level down.
 */
export function comparator({ levels, weights, reversed }: Order): (x: Word, y: Word) => number {
  const weigh = (word: Word): number => {
    let total = 0;
    for (let i = 0; i < word.length; i++) total += weights?.[letterAt(word, i)] ?? 1;
    return total;
  };
  const compareAt = (level: number, x: Word, y: Word): number => {
    if (x === y) return 0;
    const letters = levels[level];
    const [p, q] = [cut(x, letters), cut(y, letters)];
    if (p.top === q.top) {
      const i = p.segments.findIndex((segment, i) => segment !== q.segments[i]);
      return compareAt(level - 1, p.segments[i], q.segments[i]);
    }
    const i = p.top.split("").findIndex((x, i) => x !== q.top[i]);
    return weigh(p.top) - weigh(q.top) || letters.indexOf(p.top[i]) - letters.indexOf(q.top[i]);
  };
  const top = levels.length - 1;
  return (x, y) => (reversed ? compareAt(top, reverse(x), reverse(y)) : compareAt(top, x, y));
}

/** The occurrences of `letters` in `word`, and the segments before, between and after them. */
function cut(word: Word, letters: Word): { top: Word; segments: Word[] } {
  let top = "";
  const segments = [""];
  for (const x of word) {
    if (letters.includes(x)) {
      top += x;
      segments.push("");
    } else segments[top.length] += x;
  }
  return { top, segments };
}
