import { SOURCE_FILE } from "../../generator/pages/file-names.ts";
import { writePage } from "../../generator/pages/page.ts";
import type { Report } from "../worker/serve.ts";
import type { Recipe } from "./recipe.ts";
import { siteStore } from "../worker/site-store.ts";

/** The files that a full build writes beside a page, by name. */
export async function remakeFiles(
  { item, address }: Recipe,
  report: Report,
): Promise<Map<string, string>> {
  report("Making the files…");
  const { files, mdx } = await writePage(item, { address, store: siteStore() });
  return new Map(files.map(({ name, text }) => [name, text])).set(SOURCE_FILE, mdx);
}
