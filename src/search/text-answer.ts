import { WORD } from "../../generator/pages/search-words.ts";
import type { Listed, Prose } from "../../generator/site/search-index.ts";
import { browseHref } from "../browse/link.ts";
import { element } from "../element.ts";
import { counted } from "../../generator/reports/count.ts";
import { href } from "../links.ts";
import { openIndex, type Pagefind } from "./pagefind.ts";
import { TextIndex, type Hits } from "./text-index.ts";
import { fetchFile } from "../fetch-file.ts";

const HITS_AT_A_TIME = 5;
const EXCERPT_WORDS = 24;

let loading: Promise<TextIndex> | undefined;
let attempts = 0;
const files = new Map<string, Promise<unknown>>();

/** A file of the index. One that could not be fetched whole is an error, and is asked for again. */
function fetched<Data>(name: string): Promise<Data> {
  const file =
    files.get(name) ?? fetchFile(`/data/search/${name}`).then((response) => response.json());
  files.set(name, file);
  file.catch(() => files.delete(name));
  return file as Promise<Data>;
}

async function loadIndex(): Promise<TextIndex> {
  // A browser never asks again for a module that has failed, unless its address differs.
  const script = href(`/pagefind/pagefind.js${attempts++ > 0 ? `?${attempts}` : ""}`);
  const [data, pagefind] = await Promise.all([
    fetched<TextIndex["data"]>("index.json"),
    import(/* @vite-ignore */ script) as Promise<Pagefind>,
  ]);
  const records = data.prose.length + data.groups.length;
  return new TextIndex(data, await openIndex(pagefind, href("/pagefind/"), records));
}

/** The hits for some words: prose, then the table's queries, then the monoids' own pages. */
export async function answerFromText(text: string): Promise<HTMLElement[]> {
  const { index, hits } = await (loading ??= loadIndex())
    .then(async (index) => ({ index, hits: await index.search(text) }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  const { data } = index;
  const { prose, groups } = hits;
  // The pages' titles are not in the index, since the table finds a word in any label.
  const queries = /^[ab]{3,99}$/.test(text.trim()) ? [`label:/${text.trim()}/`] : hits.queries;
  const count = groups.reduce((sum, group) => sum + group.count, 0);
  if (prose.length + queries.length + count === 0) return [await nothingFound(text, index)];

  async function monoidItem(place: number): Promise<HTMLElement> {
    let group = 0;
    while (place >= groups[group].count) place -= groups[group++].count;
    const { names, text, first } = groups[group];
    const list = await fetched<Listed[]>(data.lists[Math.floor((first + place) / data.listSize)]);
    const [slug, title] = list[(first + place) % data.listSize];
    return item(`m/${slug}/`, names ? `${title}, ${names}` : title, text, hits);
  }
  const links = queries.flatMap((query) => [
    " ",
    element("a", { href: browseHref({ query }) }, element("code", {}, query)),
  ]);
  return [
    ...(await list(prose.length, "text", (place) => proseItem(prose[place], hits))),
    ...(links.length > 0 ? [element("p", { className: "queries" }, "Browse", ...links)] : []),
    ...(await list(count, "monoid page", monoidItem)),
  ];
}

async function nothingFound(text: string, index: TextIndex): Promise<HTMLElement> {
  const message = element("p", {}, `No page mentions “${text}”. `);
  const q = await index.respelt(text);
  if (q === undefined) message.append("For a monoid, type its relation, as in baaba = a.");
  else {
    const link = element("a", { href: `${href("/")}?${new URLSearchParams({ q })}` }, q);
    message.append("Did you mean ", link, "?");
  }
  return message;
}

/** A count, the first few items, and a button for more. */
async function list(
  length: number,
  noun: string,
  itemAt: (place: number) => HTMLElement | Promise<HTMLElement>,
): Promise<HTMLElement[]> {
  if (length === 0) return [];
  const shown = element("ul", { className: "plain" });
  const more = element("button", { className: "secondary" }, `More ${noun}s`);
  async function extend(): Promise<HTMLElement[]> {
    const from = shown.children.length;
    const next = { length: Math.min(length - from, Math.max(HITS_AT_A_TIME, Math.min(from, 40))) };
    more.disabled = true;
    const items = await Promise.all(Array.from(next, (_, i) => itemAt(from + i))).finally(
      () => (more.disabled = false),
    );
    shown.append(...items);
    more.hidden = shown.children.length === length;
    more.textContent = `More ${noun}s`;
    return items;
  }
  more.onclick = () =>
    extend().then(
      ([first]) => first.querySelector("a")?.focus(),
      () => (more.textContent = "They could not be loaded. Try again"),
    );
  await extend();
  return [element("p", { className: "note count" }, counted(length, noun)), shown, more];
}

function proseItem({ path, id, page, title, text }: Prose, hits: Hits): HTMLElement {
  if (id) return item(`${path}#${id}`, `${page}: ${title}`, text, hits);
  return item(path, page, text, hits);
}

/** Names and notes come from users' catalogues, so nothing here is taken as markup. */
function item(path: string, title: string, text: string, { isSought }: Hits): HTMLElement {
  const words = [...text.matchAll(WORD)];
  const marks = words.map(([word]) => isSought(word));
  // The excerpt starts just before the longest run of sought words.
  const runs = marks.map((_, at) => [...marks.slice(at, at + 5), false].indexOf(false));
  const best = runs.indexOf(runs.reduce((x, y) => Math.max(x, y), 0));
  const start = best < EXCERPT_WORDS / 2 ? 0 : best - 4;
  const parts = words
    .slice(start, start + EXCERPT_WORDS)
    .flatMap(({ 0: word, index }, i) => [
      marks[start + i] ? element("mark", {}, word) : word,
      text.slice(index + word.length, words[start + i + 1]?.index),
    ]);
  const before = start > 0 ? "… " : text.slice(0, words[0]?.index);
  const after = start + EXCERPT_WORDS < words.length ? "…" : "";
  const link = element("a", { href: href(`/${path}`) }, title);
  return element("li", {}, link, element("p", { className: "note" }, before, ...parts, after));
}
