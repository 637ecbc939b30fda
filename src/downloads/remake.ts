import { findEntry, storeFileName } from "../../generator/store/format.ts";
import { SOURCE_FILE } from "../../generator/pages/file-names.ts";
import { writePage } from "../../generator/pages/page.ts";
import { fetchText } from "../worker/fetch-text.ts";
import type { Report } from "../worker/serve.ts";
import type { Recipe } from "./recipe.ts";

/** The files that a full build writes beside a page, by name. `root` is that of the site. */
export async function remakeFiles(
  { recipe: { item, address }, root }: { recipe: Recipe; root: string },
  report: Report,
): Promise<Map<string, string>> {
  report("Making the files…");
  const { files, mdx } = await writePage(item, {
    address,
    store: async (label) =>
      findEntry((await fetchText(`${root}store/${storeFileName(label)}`)) ?? "", label),
  });
  return new Map(files.map(({ name, text }) => [name, text])).set(SOURCE_FILE, mdx);
}
