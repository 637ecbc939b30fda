import { letterAt, type Word } from "../../kernel/words/word.ts";

/** A word in a free group. Generators are numbered from 1, and `-x` is the inverse of `x`. */
export type GroupWord = readonly number[];

/** The conjugate `g r^sign g⁻¹` of a relator `r`: one cell of a van Kampen diagram. */
export interface Cell {
  readonly conjugator: GroupWord;
  readonly sign: number;
}

/** A monoid's word as a group's: letter `i` becomes generator `i + 1`. */
export function groupWordOf(word: Word): GroupWord {
  const letters: number[] = [];
  for (let i = 0; i < word.length; i++) letters.push(letterAt(word, i) + 1);
  return letters;
}

export function inverse(word: GroupWord): GroupWord {
  return word.map((x) => -x).reverse();
}

/** Multiplies the reduced word `stack` by the letter `x`, in place. */
export function pushReduced(stack: number[], x: number): void {
  if (stack.length > 0 && stack[stack.length - 1] === -x) stack.pop();
  else stack.push(x);
}

/** Multiplies the reduced word `stack` by `x` to the power `exponent`, in place. */
export function pushPower(stack: number[], x: number, exponent: number): void {
  for (let n = Math.abs(exponent); n > 0; n--) pushReduced(stack, exponent > 0 ? x : -x);
}

/** The product of `words`, with no letter beside its inverse. */
export function freelyReduce(...words: GroupWord[]): GroupWord {
  const stack: number[] = [];
  for (const word of words) for (const x of word) pushReduced(stack, x);
  return stack;
}

/** Writes `word` as `shell · core · shell⁻¹` with `core` cyclically reduced. */
export function cyclicallyReduce(word: GroupWord): { shell: GroupWord; core: GroupWord } {
  const reduced = freelyReduce(word);
  let depth = 0;
  while (depth < reduced.length && reduced[depth] === -reduced[reduced.length - 1 - depth]) depth++;
  return { shell: reduced.slice(0, depth), core: reduced.slice(depth, reduced.length - depth) };
}

/** For each generator in `word`, how often it occurs and the sum of its exponents. */
export function tally(word: GroupWord): Map<number, { occurrences: number; exponent: number }> {
  const counts = new Map<number, { occurrences: number; exponent: number }>();
  for (const x of word) {
    let count = counts.get(Math.abs(x));
    if (!count) counts.set(Math.abs(x), (count = { occurrences: 0, exponent: 0 }));
    count.occurrences++;
    count.exponent += Math.sign(x);
  }
  return counts;
}

/** Whether `generator` or its inverse occurs in `word`. */
export function mentions(word: GroupWord, generator: number): boolean {
  return word.includes(generator) || word.includes(-generator);
}

/** The runs of a word in a free group, each as a generator's number and an exponent. */
export function syllables(word: GroupWord): [generator: number, exponent: number][] {
  const runs: [number, number][] = [];
  for (const [i, x] of word.entries()) {
    if (x !== word[i - 1]) runs.push([Math.abs(x) - 1, 0]);
    runs[runs.length - 1][1] += Math.sign(x);
  }
  return runs;
}

/** Such as `a b^2 a^-1`, or `1` for the empty word. */
export function showGroupWord(word: GroupWord, names: readonly string[]): string {
  return (
    syllables(word)
      .map(([x, exponent]) => (exponent === 1 ? names[x] : `${names[x]}^${exponent}`))
      .join(" ") || "1"
  );
}
