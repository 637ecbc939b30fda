/** The list of the words that a site's text search knows. */
export const VOCABULARY_FILE = "pagefind/words.json";

/** A word of text. Numbers and initials are not, since nobody could tell that they are misspelt. */
export const WORD = /[\p{L}\p{M}]{3,}/gu;

/** The words of a text, in order. */
export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** A word without its case and accents. */
export function folded(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Counts the words of texts. */
export class Vocabulary {
  readonly #counts = new Map<string, number>();

  add(text: string): void {
    for (const word of wordsIn(text)) this.#counts.set(word, (this.#counts.get(word) ?? 0) + 1);
  }

  /** Each word in its commonest spelling, commonest first. */
  list(): string[] {
    const spellings = new Map<string, string>();
    for (const [word] of [...this.#counts].sort(([, m], [, n]) => n - m)) {
      if (!spellings.has(folded(word))) spellings.set(folded(word), word);
    }
    return [...spellings.values()];
  }
}
