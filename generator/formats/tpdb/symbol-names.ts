import { letterAt, type Word } from "../../engine/kernel/words/word.ts";

/** `stem` followed by the first number that makes it differ from all of `names`. */
export function freshName(stem: string, names: readonly string[]): string {
  const taken = new Set(names);
  let number = 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

/** `symbols`, with a fresh name for each that is repeated or that a format cannot spell. */
export function writableNames(
  symbols: readonly string[],
  writable: Pick<RegExp, "test">,
): string[] {
  const used = new Set<string>();
  return symbols.map((name, index) => {
    const isFit = writable.test(name) && !used.has(name);
    used.add(name);
    return isFit ? name : freshName(`s${index}_`, symbols);
  });
}

/** The names of the letters of `word`. */
export function spell(word: Word, names: readonly string[]): string[] {
  return word.split("").map((x) => names[letterAt(x)]);
}
