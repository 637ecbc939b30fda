import { reverse, substitute, wordsOfLength, type Word } from "../engine/kernel/words/word.ts";

/** The longest side of a member of the census. */
export const CENSUS_SIDE = 10;

/** Besides the census, the formal proof covers the relations with at most this many letters in all. */
export const SHORT_RELATION = 16;

/** The map has a row for each `bua`, in shortlex order. */
export const CENSUS_ROWS = 2 ** (CENSUS_SIDE - 1) - 1;

/** The map has a column for `a`, then one for each `ava`, in shortlex order. */
export const CENSUS_COLUMNS = CENSUS_ROWS + 1;

export const CENSUS_SIZE = CENSUS_ROWS * CENSUS_COLUMNS;

/** The label of the member at `index`, which is `row * CENSUS_COLUMNS + column`. */
export function censusLabel(index: number): string {
  return `${rowWord(Math.floor(index / CENSUS_COLUMNS))}-${columnWord(index % CENSUS_COLUMNS)}`;
}

/** The inverse of `censusLabel`, if `label` is that of a member. */
export function censusIndex(label: string): number | undefined {
  const match = /^b([ab]*)a-a(?:([ab]*)a)?$/.exec(label);
  if (!match) return undefined;
  const row = shortlexNumber(match[1]) - 1;
  const column = match[2] === undefined ? 0 : shortlexNumber(match[2]);
  return row < CENSUS_ROWS && column < CENSUS_COLUMNS ? row * CENSUS_COLUMNS + column : undefined;
}

/** The labels `bua-ava` and `bua-a` with sides of at most `side` letters, row by row. */
export function* censusLabels(side = CENSUS_SIDE): Generator<string> {
  const columns = Array.from({ length: 2 ** (side - 1) }, (_, column) => columnWord(column));
  for (let row = 0; row < columns.length - 1; row++) {
    const start = `${rowWord(row)}-`;
    for (const rhs of columns) yield start + rhs;
  }
}

/** How many labels `censusLabels` gives. */
export function censusSize(side: number): number {
  return 2 ** (side - 1) * (2 ** (side - 1) - 1);
}

/** The labels `bua-ava` and `bua-a` with at most `total` letters in all, shortest first. */
export function* shapeLabels(total: number): Generator<string> {
  for (let letters = 3; letters <= total; letters++) {
    const labels: string[] = [];
    for (let left = 2; left < letters; left++) {
      const right = letters - left;
      const rightSides =
        right === 1 ? ["a"] : Array.from(wordsOfLength(2, right - 2), (v) => `a${v}a`);
      for (const u of wordsOfLength(2, left - 2)) {
        for (const rhs of rightSides) labels.push(`b${u}a-${rhs}`);
      }
    }
    yield* labels.sort();
  }
}

/** Every label on two generators whose sides differ and have at most `side` letters each. */
export function labelsBySide(side: number): Generator<string> {
  return twoGeneratorLabels(1, side, 2 * side);
}

/** The Monoid Zoo's range: at most `total` letters in all, and a side of two or more. */
export function labelsByLength(total: number): Generator<string> {
  return twoGeneratorLabels(2, total, total);
}

/** Orders labels by the length of their relation, then alphabetically. */
export function compareLabels(x: string, y: string): number {
  return letterCount(x) - letterCount(y) || (x < y ? -1 : x > y ? 1 : 0);
}

function letterCount(label: string): number {
  return label.replace(/[^a-z]/g, "").length;
}

function rowWord(row: number): Word {
  return `b${shortlexWord(row + 1)}a`;
}

function columnWord(column: number): Word {
  return column === 0 ? "a" : `a${shortlexWord(column)}a`;
}

/** Counted from 1 in shortlex order, a word's number is 1 followed by the word in binary. */
function shortlexNumber(word: Word): number {
  return parseInt(`1${substitute(word, "01")}`, 2);
}

function shortlexWord(number: number): Word {
  let word = "";
  for (let rest = number; rest > 1; rest >>= 1) word = (rest & 1 ? "b" : "a") + word;
  return word;
}

/** A word; with its letters exchanged; reversed; and both. */
type Images = readonly [Word, Word, Word, Word];

function* twoGeneratorLabels(least: number, most: number, mostTotal: number): Generator<string> {
  const images = Array.from({ length: most + 1 }, (_, length) =>
    Array.from(wordsOfLength(2, length), (word): Images => {
      const exchanged = substitute(word, "ba");
      return [word, exchanged, reverse(word), reverse(exchanged)];
    }),
  );
  for (let total = 1; total <= mostTotal; total++) {
    const labels: string[] = [];
    for (let left = Math.max(1, total - most); left <= Math.min(total, most); left++) {
      if (Math.max(left, total - left) < least) continue;
      for (const u of images[left]) {
        for (const v of images[total - left]) {
          if (u === v || !isCanonical(u, v)) continue;
          const hasUnused = !u[0].includes("b") && !v[0].includes("b");
          labels.push(`${u[0]}-${v[0] || "1"}${hasUnused ? "-2" : ""}`);
        }
      }
    }
    yield* labels.sort();
  }
}

/** Whether `u = v` is its own `canonicalForm`, which is too slow for millions of pairs. */
function isCanonical(u: Images, v: Images): boolean {
  const [lhs, rhs] = [u[0], v[0]];
  const sameStart = lhs[0] === rhs[0];
  const sameEnd = u[2][0] === v[2][0];
  if (rhs !== "" && sameStart !== sameEnd) return sameEnd && lhs[0] === "b" && u[2][0] === "a";
  if (lhs.length < rhs.length) return false;
  const isNoEarlier = (x: Word, y: Word): boolean => x > lhs || (x === lhs && y >= rhs);
  return u.every(
    (x, i) => isNoEarlier(x, v[i]) && (lhs.length > rhs.length || isNoEarlier(v[i], x)),
  );
}
