import distance from "damerau-levenshtein";
import { stemmer } from "stemmer";
import SYNONYMS from "../../content/synonyms.json" with { type: "json" };
import { folded, WORD, wordsIn } from "../../generator/pages/search-words.ts";
import type { Group, Prose, SearchIndex } from "../../generator/site/search-index.ts";
import type { Finder } from "./pagefind.ts";

const FILLERS = new Set(["a", "an", "and", "in", "is", "of", "the", "what"]);

/** Definitions, articles and essays outweigh the pages that only use a term, or plot it. */
const WEIGHTS: Partial<Record<string, number>> = { glossary: 4, methods: 4, m: 4, statistics: 0.1 };

/** What a text finds. Prose is ranked on its own, so its order is the same for any catalogue. */
export interface Hits {
  readonly prose: readonly Prose[];
  /** The queries of the table that the text names. */
  readonly queries: readonly string[];
  readonly groups: readonly Group[];
  /** Whether a word of a hit is one that was sought. */
  isSought(word: string): boolean;
}

/** The site's text, ready to be searched. */
export class TextIndex {
  readonly data: SearchIndex;
  readonly #find: Finder;
  /** The place of a record that has each word. Passages come first, and then groups. */
  readonly #known = new Map<string, number>();
  readonly #byStem = new Map<string, string>();

  constructor(data: SearchIndex, find: Finder) {
    [this.data, this.#find] = [data, find];
    const texts = [
      ...data.prose.map(({ title, text }) => `${title} ${text}`),
      ...data.groups.map(({ names, text }) => `${names} ${text}`),
    ];
    texts.forEach((text, place) => wordsIn(text).forEach((word) => this.#known.set(word, place)));
    for (const word of this.#known.keys()) this.#byStem.set(stemmer(word), word);
  }

  /** The word that the site has for a typed one: itself, another form of it, or one that it starts. */
  #knownAs(typed: string): string | undefined {
    if (this.#known.has(typed)) return typed;
    const longer = [...this.#known.keys()].filter(
      (word) => typed.length > 2 && word.startsWith(typed),
    );
    return this.#byStem.get(stemmer(typed)) ?? longer.sort((x, y) => x.length - y.length).at(0);
  }

  /**
   * The records that have all the words. Pagefind answers a failed fetch as it does an absent word,
   * and guesses at an absent one. So it is asked only for known words, and must find each of them.
   */
  async #scoresFor(typed: readonly string[]): Promise<Map<number, number>> {
    const words = typed.flatMap((word) => this.#knownAs(word) ?? []);
    if (words.length === 0 || words.length < typed.length) return new Map();
    const scores = await this.#find(words.join(" "));
    for (const word of words.filter((x) => /^[a-z]+$/.test(x))) {
      if (!(await this.#find(word)).has(this.#known.get(word) ?? -1)) {
        throw new Error("a part of the index is missing");
      }
    }
    return scores;
  }

  /** The passages and monoids that have every word of `text`, or of `text` in our own terms. */
  async search(text: string): Promise<Hits> {
    const readings = [...new Set([wordsIn(text).join(" "), inOwnTerms(text)])].map(soughtIn);
    const keys = readings.map(keyOf);
    const isNamed = (name: string): boolean => keys.includes(keyOf(soughtIn(name)));
    const scores = new Map<number, number>();
    for (const words of readings) {
      for (const [place, score] of await this.#scoresFor(words)) {
        scores.set(place, (scores.get(place) ?? 0) + score);
      }
    }
    const sought = readings.flat().map((word) => stemmer(this.#knownAs(word) ?? word));
    const isSought = (word: string): boolean => sought.includes(stemmer(folded(word)));

    // An entry whose title is the text comes first, and then such a page.
    const rank = ({ title, isEntry, id }: Prose): number =>
      isEntry && isNamed(title) ? 0 : !id && isNamed(title) ? 1 : 2;
    const places = new Set<string>();
    const prose = this.data.prose
      .flatMap((passage, place) => {
        const score = (scores.get(place) ?? 0) * (WEIGHTS[passage.path.split("/")[0]] ?? 1);
        return scores.has(place) ? { passage, score, rank: rank(passage) } : [];
      })
      .sort((x, y) => x.rank - y.rank || y.score - x.score)
      .map(({ passage }) => passage)
      .filter(({ path, id, isEntry }) => places.size < places.add(isEntry ? path + id : path).size);

    const inName = ({ names }: Group): number => new Set(wordsIn(names).filter(isSought)).size;
    const groups = this.data.groups
      .filter((_, place) => scores.has(this.data.prose.length + place))
      .sort((x, y) => inName(y) - inName(x));
    // Part of a term, such as "small overlap", offers the term's queries too.
    const isOffered = this.data.offers.some(({ phrases }) => phrases.some(isNamed));
    if (!isOffered && prose[0]?.isEntry) keys.push(keyOf(soughtIn(prose[0].title)));
    const queries = this.data.offers.flatMap(({ query, phrases }) =>
      phrases.some(isNamed) ? query : [],
    );
    return { prose, queries, groups, isSought };
  }

  /** `text` with the nearest known word for each that finds nothing, if that finds something. */
  async respelt(text: string): Promise<string | undefined> {
    const { prose, groups } = this.data;
    // Of two words that are as near, one from a title is the likelier.
    const texts = [...prose.map((x) => x.title), ...[...prose, ...groups].map((x) => x.text)];
    const known = [...new Set([...new Set(texts)].join(" ").match(/[\p{L}\p{M}]{3,}/gu))];
    const respelt = text.replace(WORD, (word) =>
      this.#knownAs(folded(word)) ? word : (nearest(folded(word), known) ?? word),
    );
    const hits = await this.search(respelt);
    return hits.prose.length + hits.groups.length > 0 ? respelt : undefined;
  }
}

function soughtIn(text: string): string[] {
  const words = [...new Set(wordsIn(text))];
  return words.every((word) => FILLERS.has(word)) ? words : words.filter((x) => !FILLERS.has(x));
}

/** The same for two phrases that differ only in their endings and order. */
function keyOf(words: readonly string[]): string {
  return words.map(stemmer).sort().join();
}

function inOwnTerms(text: string): string {
  return Object.entries(SYNONYMS).reduce(
    (words, [other, own]) => words.replace(RegExp(`\\b${wordsIn(other).join(" ")}s?\\b`, "g"), own),
    wordsIn(text).join(" "),
  );
}

/**
 * The first word one slip away or, for a longer word, two. To exchange neighbours is one slip. The
 * first letter is seldom the wrong one, so "Dhen" is Dehn and not "then".
 */
function nearest(typed: string, known: readonly string[]): string | undefined {
  const close = known.filter((word) => Math.abs(word.length - typed.length) <= 2);
  const slips = close
    .map(folded)
    .map((word) => distance(typed, word).steps + (word[0] === typed[0] ? 0 : 0.5));
  const fewest = slips.reduce((x, y) => Math.min(x, y), Infinity);
  return fewest < (typed.length > 5 ? 3 : 2) ? close[slips.indexOf(fewest)] : undefined;
}
