import distance from "damerau-levenshtein";
import MiniSearch, { type Query, type SearchResult } from "minisearch";
import { stemmer } from "stemmer";
import SYNONYMS from "../../content/synonyms.json" with { type: "json" };
import type { Group, Prose, SearchIndex } from "../../generator/site/search-index.ts";

/** A word ends at a hyphen or a dash, and its possessive ending is no word. */
export const WORD = /(?!(?<=\p{L}['’])s\b)[\p{L}\p{M}\p{N}]+/gu;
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
  readonly #prose: MiniSearch;
  readonly #groups: MiniSearch;

  constructor(data: SearchIndex) {
    this.data = data;
    this.#prose = engineOf(data.prose);
    this.#groups = engineOf(data.groups.map(({ names, text }) => ({ title: names, text })));
  }

  /** The passages and monoids that have every word of `text`, or of `text` in our own terms. */
  search(text: string): Hits {
    const readings = [...new Set([wordsIn(text).join(" "), inOwnTerms(text)])].map(soughtIn);
    const keys = readings.map(keyOf);
    const isNamed = (name: string): boolean => keys.includes(keyOf(soughtIn(name)));
    const query: Query = {
      queries: readings.map((words) => ({ combineWith: "AND", queries: words.map(queryFor) })),
    };
    const inGroups = this.#groups.search(query);
    const inProse = this.#prose.search(query, {
      boostDocument: (id) => WEIGHTS[this.data.prose[id].path.split("/")[0]] ?? 1,
    });

    // An entry whose title is the text comes first, and then such a page.
    const rank = ({ title, isEntry, id }: Prose): number =>
      isEntry && isNamed(title) ? 0 : !id && isNamed(title) ? 1 : 2;
    const places = new Set<string>();
    const prose = inProse
      .map(({ id }) => ({ passage: this.data.prose[id], rank: rank(this.data.prose[id]) }))
      .sort((x, y) => x.rank - y.rank)
      .map(({ passage }) => passage)
      .filter(({ path, id, isEntry }) => places.size < places.add(isEntry ? path + id : path).size);

    const inName = ({ match }: SearchResult): number =>
      Object.values(match).filter((fields) => fields.includes("title")).length;
    const groups = inGroups
      .map((result) => ({ id: result.id, inName: inName(result) }))
      .sort((x, y) => y.inName - x.inName || x.id - y.id)
      .map(({ id }) => this.data.groups[id]);
    // Part of a term, such as "small overlap", offers the term's queries too.
    const isOffered = this.data.offers.some(({ phrases }) => phrases.some(isNamed));
    if (!isOffered && prose[0]?.isEntry) keys.push(keyOf(soughtIn(prose[0].title)));
    const queries = this.data.offers.flatMap(({ query, phrases }) =>
      phrases.some(isNamed) ? query : [],
    );
    const terms = new Set([...inProse, ...inGroups].flatMap(({ terms }) => terms));
    const isSought = (word: string): boolean => termsOf(folded(word)).some((x) => terms.has(x));
    return { prose, queries, groups, isSought };
  }

  /** `text` with the nearest known word for each that finds nothing, if that finds something. */
  respelt(text: string): string | undefined {
    const { prose, groups } = this.data;
    // Of two words that are as near, one from a title is the likelier.
    const texts = [...prose.map((x) => x.title), ...[...prose, ...groups].map((x) => x.text)];
    const known = [...new Set([...new Set(texts)].join(" ").match(/[\p{L}\p{M}]{3,}/gu))];
    const finds = (text: string): boolean => {
      const { prose, groups } = this.search(text);
      return prose.length + groups.length > 0;
    };
    let isHopeless = false;
    const respelt = text.replace(WORD, (word) => {
      if (isHopeless || finds(word)) return word;
      const near = nearest(folded(word), known);
      isHopeless = near === undefined;
      return near ?? word;
    });
    return finds(respelt) ? respelt : undefined;
  }
}

/** A word is indexed whole, so that its start finds it, and by its stem, so that its plural does. */
function engineOf(documents: readonly { title: string; text: string }[]): MiniSearch {
  const engine = new MiniSearch({
    fields: ["title", "text"],
    tokenize: wordsIn,
    processTerm: termsOf,
    searchOptions: { boost: { title: 4 }, tokenize: (term) => [term], processTerm: (term) => term },
  });
  engine.addAll(documents.map(({ title, text }, id) => ({ id, title, text })));
  return engine;
}

function queryFor(word: string): Query {
  const [, stem] = termsOf(word);
  return { combineWith: "OR", queries: [{ queries: [word], prefix: word.length > 2 }, stem] };
}

const stems = new Map<string, string[]>();

function termsOf(word: string): string[] {
  if (!stems.has(word)) stems.set(word, [word, `~${stemmer(word)}`]);
  return stems.get(word) as string[];
}

function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

function wordsIn(text: string): string[] {
  return folded(text).match(WORD) ?? [];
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
