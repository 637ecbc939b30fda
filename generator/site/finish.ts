import { readFileSync } from "node:fs";
import { join } from "node:path";
import { essayLabels } from "../catalogue/essays.ts";
import { storeFileNames } from "../catalogue/store/directory.ts";
import { filesUnder, readIfThere, writeWithFolders } from "../runtime/files.ts";
import { warn } from "../runtime/progress.ts";
import { MANIFEST_FILE } from "../table/format.ts";
import { DEFAULT_TABLE } from "../table/stored.ts";
import { loadRenderer } from "./astro/bundle.ts";
import type { Built } from "./built.ts";
import { cachedFolder } from "./cache.ts";
import { storeVersionOf } from "./checked.ts";
import { digest } from "./digest.ts";
import type { PageContext } from "./monoid-page.ts";
import { writeSearchIndex } from "./search-index.ts";
import { readSources, versionOf } from "./sources.ts";
import { siteTableFiles, tableFor } from "./table.ts";

type Context = Pick<PageContext, "bundle" | "store" | "lean">;

/** Adds to the monoids' pages everything else: assets, fixed pages, the data and the index. */
export async function finishSite(site: string, built: Built, context: Context): Promise<void> {
  const { bundle, store, lean } = context;
  // The table's manifest has a checksum of each column, and a table that cannot be used has no rows.
  const table = [readIfThere(join(DEFAULT_TABLE, MANIFEST_FILE)), (await tableFor(store)).rows];
  const data = digest(storeVersionOf(store), table);
  // An essay is in the record only for the index, so an edit to one leaves this as it is.
  let catalogue = digest(essayLabels());
  for (const { label, record } of built.pages()) {
    catalogue = digest(catalogue, label, { ...record, essay: undefined });
  }
  const code = (file: string): string => versionOf(readSources(`generator/site/${file}`));

  const downloads = await cachedFolder("downloads", digest(code("downloads.ts"), data), (folder) =>
    writeDownloads(folder, store),
  );
  const columns = await cachedFolder(
    "table",
    digest(code("table.ts"), data, catalogue),
    async (to) => {
      for (const { name, bytes } of await siteTableFiles(built, store)) {
        writeWithFolders(join(to, name), bytes);
      }
    },
  );
  const pages = await cachedFolder(
    "pages",
    digest(bundle.version, data, catalogue, lean),
    (folder) => writeFixedPages(folder, built, context),
  );

  copyFiles(pages, site);
  copyFiles(downloads, join(site, "downloads"));
  copyFiles(columns, join(site, "data/table"));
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
  writeSearchIndex(site, indexed, built);
}

async function writeDownloads(folder: string, store: string): Promise<void> {
  warn("Writing the bulk downloads.");
  const { bulkDownloads } = await import("./downloads.ts");
  for (const [name, make] of Object.entries(await bulkDownloads(store))) {
    writeWithFolders(join(folder, name), await make());
  }
}

async function writeFixedPages(folder: string, built: Built, context: Context): Promise<void> {
  const { bundle, store, lean } = context;
  const renderer = await loadRenderer(bundle);
  const locals = { built, store, links: { hasPage: built.has, lean } };
  copyFiles(bundle.client, folder);
  for (const path of renderer.cataloguePaths(built)) {
    const file = path === "404/" ? "404.html" : path.replace(/(?<=^|\/)$/, "index.html");
    writeWithFolders(join(folder, file), await (await renderer.render(path, locals)).bytes());
  }
}

/** Copies, since an edit to a hard link in the site would reach the cache or the store. */
function copyFiles(from: string, to: string, files: Iterable<string> = filesUnder(from)): void {
  for (const file of files) writeWithFolders(join(to, file), readFileSync(join(from, file)));
}
