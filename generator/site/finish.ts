import { readFileSync } from "node:fs";
import { join } from "node:path";
import { essayLabels } from "../catalogue/essays.ts";
import { storeFileNames } from "../store/directory.ts";
import { filesUnder, readIfThere, writeWithFolders } from "../runtime/files.ts";
import { runTask } from "../runtime/pool.ts";
import { warn } from "../runtime/progress.ts";
import { MANIFEST_FILE } from "../table/format.ts";
import { DEFAULT_TABLE } from "../table/stored.ts";
import { loadRenderer } from "./astro/bundle.ts";
import type { Built } from "./built.ts";
import { cachedFolder } from "./cache.ts";
import { storeVersionOf, tableFor } from "./checked.ts";
import { digest } from "../runtime/digest.ts";
import type { PageContext } from "./monoid-page.ts";
import { writeSearchIndex } from "./search-index.ts";
import { readSources, versionOf } from "./sources.ts";
import { siteTableFiles } from "./table.ts";

type Context = Pick<PageContext, "bundle" | "store" | "lean">;

const codeOf = (file: string): string => versionOf(readSources(`generator/site/${file}`));

/** A hash of the store and the table. */
async function dataVersionOf(store: string): Promise<string> {
  // The table's manifest has a checksum of each column, and a table that cannot be used has no rows.
  const table = [readIfThere(join(DEFAULT_TABLE, MANIFEST_FILE)), (await tableFor(store)).rows];
  return digest(storeVersionOf(store), table);
}

/** The cached folder of the bulk downloads. With `inThread`, other work can go on as it is filled. */
export async function downloadsFolder(store: string, inThread = false): Promise<string> {
  const key = digest(codeOf("downloads.ts"), await dataVersionOf(store));
  return cachedFolder("downloads", key, async (folder) => {
    warn("Writing the bulk downloads.");
    const { writeDownloads } = await import("./downloads.ts");
    const run = runTask(writeDownloads, [{ folder, store }], { costly: inThread });
    while (!(await run.next()).done);
  });
}

/** Adds to the monoids' pages everything else: assets, fixed pages, the data and the index. */
export async function finishSite(site: string, built: Built, context: Context): Promise<void> {
  const { bundle, store, lean } = context;
  const data = await dataVersionOf(store);
  // An essay is in the record only for the index, so an edit to one leaves this as it is.
  let catalogue = digest(essayLabels());
  for (const { label, record } of built.pages()) {
    catalogue = digest(catalogue, label, { ...record, essay: undefined });
  }

  const key = digest(bundle.version, codeOf("finish.ts"), data, catalogue, lean);
  const pages = await cachedFolder("pages", key, (to) => writeFixedPages(to, built, context));

  copyFiles(pages, site);
  copyFiles(await downloadsFolder(store), join(site, "downloads"));
  copyFiles(store, join(site, "store"), storeFileNames(store));
  // Without this, GitHub Pages puts a site that is served from a branch through Jekyll.
  writeWithFolders(join(site, ".nojekyll"), "");

  const indexed = [...filesUnder(pages)]
    .filter((file) => file.endsWith(".html"))
    .map((file) => ({
      path: file.replace(/index\.html$/, ""),
      html: readFileSync(join(pages, file), "utf8"),
    }))
    .filter(({ html }) => html.includes(" data-search-body"));
  await writeSearchIndex(site, indexed, built);
}

/** The assets, the pages that are not a monoid's, and the table that Browse reads. */
async function writeFixedPages(folder: string, built: Built, context: Context): Promise<void> {
  const { bundle, store, lean } = context;
  const renderer = await loadRenderer(bundle);
  const locals = { built, store, links: { hasPage: built.has, lean } };
  copyFiles(bundle.client, folder);
  for (const path of renderer.cataloguePaths(built)) {
    const file = path === "404/" ? "404.html" : path.replace(/(?<=^|\/)$/, "index.html");
    writeWithFolders(join(folder, file), await (await renderer.render(path, locals)).bytes());
  }
  for (const { name, bytes } of await siteTableFiles(built, store)) {
    writeWithFolders(join(folder, "data/table", name), bytes);
  }
}

/** Copies, since an edit to a hard link in the site would reach the cache or the store. */
function copyFiles(from: string, to: string, files: Iterable<string> = filesUnder(from)): void {
  for (const file of files) writeWithFolders(join(to, file), readFileSync(join(from, file)));
}
