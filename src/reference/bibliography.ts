import { z } from "zod";
import { mergeTopics } from "./topics.ts";

const sourceSchema = z.strictObject({
  authors: z.array(z.string()).min(1),
  year: z.int().optional(),
  title: z.string(),
  venue: z.string().optional(),
  url: z.url().optional(),
  /** The source that this one is known through, if it was not consulted itself. */
  citedIn: z.string().optional(),
});

/** Every source in content/bibliography, by key. */
export const BIBLIOGRAPHY = mergeTopics(
  import.meta.glob("../../content/bibliography/*.json", { eager: true, import: "default" }),
  sourceSchema,
);

const conjunction = new Intl.ListFormat("en-GB");

/** Names joined as in "A, B and C". */
export function joinNames(names: readonly string[]): string {
  return conjunction.format(names);
}

/** The authors' surnames and the year, such as "Adian and Oganesian 1987". */
export function shortCitation(key: string): string {
  const source = BIBLIOGRAPHY.get(key);
  if (!source) throw new Error(`No file in content/bibliography has the key "${key}"`);
  const surnames = source.authors.map((name) => name.replace(/^.*\. /, ""));
  const authors = surnames.length > 3 ? `${surnames[0]} et al.` : joinNames(surnames);
  return source.year ? `${authors} ${source.year}` : authors;
}
