/** A word ends at a hyphen or a dash, and its possessive ending is no word. */
export const WORD = /(?!(?<=\p{L}['’])s\b)[\p{L}\p{M}\p{N}]+/gu;

/** A text without its case and accents. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The words of a text as the search knows them, both in the index and in a query. */
export function wordsIn(text: string): string[] {
  return folded(text).match(WORD) ?? [];
}
