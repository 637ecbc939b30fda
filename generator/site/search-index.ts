import { join } from "node:path";
import * as pagefind from "pagefind";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { showValue } from "../properties/column.ts";
import { PROPERTIES } from "../properties/list.ts";
import { writeWithFolders } from "../runtime/files.ts";
import type { Built } from "./built.ts";
import { digest } from "../runtime/digest.ts";
import { passagesIn, type Passage } from "../pages/passages.ts";
import { wordsIn } from "../pages/search-words.ts";

/** A fixed page: its path under the site's root, such as `about/`, and its HTML. */
export interface IndexedPage {
  readonly path: string;
  readonly html: string;
}

/** A passage of a fixed page or of an essay, with that page's path and title. */
export interface Prose extends Passage {
  readonly path: string;
  readonly page: string;
}

/** The monoids whose pages say the same: `count` of them, from place `first` in the lists. */
export interface Group {
  readonly names: string;
  readonly text: string;
  readonly first: number;
  readonly count: number;
}

/** A query of the table, and the phrases that ask for it. */
export interface Offer {
  readonly query: string;
  readonly phrases: readonly string[];
}

/** What `data/search/index.json` holds. */
export interface SearchIndex {
  readonly prose: readonly Prose[];
  readonly groups: readonly Group[];
  readonly offers: readonly Offer[];
  /** The names of the files beside it that list the monoids, group by group, and their length. */
  readonly lists: readonly string[];
  readonly listSize: number;
}

export type Listed = readonly [slug: string, title: string];

/**
 * Writes the text that the browser searches. Most monoids' pages have only tags, which they share
 * with many others, so the index has each text once, and the monoids are listed apart from it.
 */
export async function writeSearchIndex(
  site: string,
  fixedPages: readonly IndexedPage[],
  built: Pick<Built, "pages">,
  listSize = 500,
): Promise<void> {
  const prose: Prose[] = fixedPages.flatMap(({ path, html }) => {
    const passages = passagesIn(html.slice(html.indexOf("<main"), html.lastIndexOf("</main>")));
    return passages.map((passage) => ({ ...passage, path, page: passages[0].title }));
  });
  const alike = new Map<string, Omit<Group, "first" | "count"> & { members: Listed[] }>();
  for (const { slug, record } of built.pages()) {
    const { title, text, essay } = record;
    const names = record.names.join("; ");
    const whole = { id: "essay", title: names ? `${names}, an essay` : "An essay" };
    for (const passage of essay ?? []) {
      prose.push({ ...passage, ...(!passage.id && whole), path: `m/${slug}/`, page: title });
    }
    const shared = { names, text };
    const key = JSON.stringify(shared);
    if (!alike.has(key)) alike.set(key, { ...shared, members: [] });
    alike.get(key)?.members.push([slug, title]);
  }

  const listed: Listed[] = [];
  const groups = Array.from(alike.values(), ({ members, ...shared }) => {
    const first = listed.length;
    for (const member of members) listed.push(member);
    return { ...shared, first, count: members.length };
  });
  const write = (name: string, data: SearchIndex | Listed[]): string => {
    writeWithFolders(join(site, "data/search", name), JSON.stringify(data));
    return name;
  };
  // A list is named by its contents, so that a cached index never meets the lists of another.
  const lists = Array.from({ length: Math.ceil(listed.length / listSize) }, (_, index) => {
    const list = listed.slice(index * listSize, (index + 1) * listSize);
    return write(`${digest(list)}.json`, list);
  });
  write("index.json", { prose, groups, offers: offers(prose), lists, listSize });
  await indexRecords(site, [
    ...prose,
    ...groups.map(({ names, text }) => ({ title: names, text })),
  ]);
}

/** Has Pagefind index the words of the records. A browser learns their order by sorting on `place`. */
async function indexRecords(site: string, records: readonly Passage[]): Promise<void> {
  const demand = ({ errors }: { errors: string[] }): void => {
    if (errors.length > 0) throw new InputError(`Pagefind failed: ${errors.join("; ")}`);
  };
  try {
    const { index, errors } = await pagefind.createIndex({ forceLanguage: "en", maxFragments: 16 });
    if (!index) return demand({ errors });
    const added = records.map((record, place) => {
      const [title, text] = [record.title, record.text].map((x) => wordsIn(x).join(" "));
      const [content, sort] = [`${title} ${text}`, { place: `${place}` }];
      return index.addCustomRecord({
        url: `/${place}`,
        language: "en",
        content,
        meta: { title },
        sort,
      });
    });
    (await Promise.all(added)).forEach(demand);
    const written = await index.getFiles();
    demand(written);
    for (const { path, content } of written.files)
      writeWithFolders(join(site, "pagefind", path), content);
  } finally {
    await pagefind.close();
  }
}

/** Each value of a property is asked for by the property's title or term, with or without it. */
function offers(prose: readonly Prose[]): Offer[] {
  const glossary = prose.filter(({ path }) => path === "glossary/");
  return PROPERTIES.flatMap((property) => {
    const { key, title, term, type, values = {}, absent } = property;
    const names = [
      title,
      ...glossary.flatMap((entry) => (term && entry.id === term ? entry.title : [])),
    ];
    if (type === "boolean") return { query: `${key}:yes`, phrases: names };
    const known = Object.keys(values).filter((value) => value !== "null" && value !== absent);
    return known.map((value) => {
      const shown = showValue(property, value);
      const phrases = [shown, ...names.flatMap((name) => [name, `${shown} ${name}`])];
      return { query: `${key}:${value}`, phrases };
    });
  });
}
