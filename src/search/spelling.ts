import { commonPrefixLength } from "../../generator/engine/kernel/words/word.ts";
import { folded, WORD, wordsIn } from "../../generator/site/vocabulary.ts";

/** Endings that the text index takes off, so that "monoids" finds "monoid". */
const ENDING =
  /(?<=...)(?:[ai]bility|i[sz]ations?|ations?|ivity|ically|ities|ity|ness|ments?|ions?|ings?|ies|ied|able|ive|ers?|al|ly|e[sd]?|[sy])$/;

/** The words of `text` that start none of the `known` words, even without an ending. */
export function unknownWords(text: string, known: readonly string[]): string[] {
  const words = known.map(folded);
  const roots = new Set(words.flatMap((word) => [word, rootOf(word)]));
  return wordsIn(text).filter((word) => {
    const typed = folded(word);
    return !roots.has(rootOf(typed)) && !words.some((other) => other.startsWith(typed));
  });
}

/** `text` with the nearest known word for each unknown one, if there are such and all are near. */
export function respelt(text: string, known: readonly string[]): string | undefined {
  const nearby = new Map(unknownWords(text, known).map((word) => [word, nearest(word, known)]));
  if (nearby.size === 0 || [...nearby.values()].includes(undefined)) return undefined;
  return text.replace(WORD, (word) => nearby.get(word) ?? word);
}

function rootOf(word: string): string {
  return word.replace(ENDING, "");
}

/** The first word one slip away or, for a longer word, two. */
function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = folded(word);
  return (typed.length > 5 ? [1, 2] : [1])
    .map((slips) => known.find((other) => isWithin(typed, folded(other), slips)))
    .find(Boolean);
}

/** A slip adds, drops or changes a letter, or exchanges two neighbours. */
function isWithin(x: string, y: string, slips: number): boolean {
  if (x === y) return true;
  if (slips === 0 || Math.abs(x.length - y.length) > slips) return false;
  const at = commonPrefixLength(x, y);
  const isExchange = x[at] === y[at + 1] && x[at + 1] === y[at];
  return [[1, 0], [0, 1], [1, 1], ...(isExchange ? [[2, 2]] : [])].some(([i, j]) =>
    isWithin(x.slice(at + i), y.slice(at + j), slips - 1),
  );
}
