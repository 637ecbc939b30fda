import { SOURCE_FILE } from "../../generator/pages/file-names.ts";
import { writePage } from "../../generator/pages/page.ts";
import type { Report } from "../worker/serve.ts";
import type { Recipe } from "./recipe.ts";
import { storeAt } from "../worker/site-store.ts";

/** The files that a full build writes beside a page, by name. `root` is that of the site. */
export async function remakeFiles(
  { recipe: { item, address }, root }: { recipe: Recipe; root: string },
  report: Report,
): Promise<Map<string, string>> {
  report("Making the files…");
  const { files, mdx } = await writePage(item, { address, store: storeAt(root) });
  return new Map(files.map(({ name, text }) => [name, text])).set(SOURCE_FILE, mdx);
}
