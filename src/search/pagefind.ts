import { VOCABULARY_FILE } from "../../generator/site/vocabulary.ts";
import { href } from "../links.ts";

export interface Hit {
  readonly url: string;
  /** HTML, in which Pagefind has escaped the page's text and marked the matches. */
  readonly excerpt: string;
  /** The whole text of the page. */
  readonly content: string;
  readonly meta: Readonly<Record<string, string | undefined>>;
}

interface Hits {
  readonly results: readonly { data(): Promise<Hit> }[];
}

interface Options {
  baseUrl: string;
  excerptLength: number;
}

/** The part of Pagefind's browser interface that the site uses. */
interface Pagefind {
  options(options: Options): Promise<void>;
  mergeIndex(path: string, options: Options): Promise<void>;
  search(text: string): Promise<Hits>;
}

let loading: Promise<Pagefind> | undefined;

/** The text index, which is fetched on first use. */
export function loadPagefind(): Promise<Pagefind> {
  return (loading ??= load());
}

let vocabulary: Promise<string[]> | undefined;

/** The words of the text index, commonest first, which are fetched when a query may be misspelt. */
export function loadVocabulary(): Promise<string[]> {
  return (vocabulary ??= fetch(href(`/${VOCABULARY_FILE}`)).then((response) => response.json()));
}

/** The index of a large site is written in several parts, which are searched as one. */
async function load(): Promise<Pagefind> {
  const [pagefind, parts]: [Pagefind, string[]] = await Promise.all([
    import(/* @vite-ignore */ href("/pagefind/pagefind.js")),
    fetch(href("/pagefind/parts.json")).then((response) => response.json()),
  ]);
  const options = (): Options => ({ baseUrl: href("/"), excerptLength: 18 });
  await pagefind.options(options());
  for (const part of parts) await pagefind.mergeIndex(href(`/pagefind/${part}/`), options());
  return pagefind;
}
