import { createWriteStream, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { storeFileNames } from "../catalogue/store/directory.ts";
import type { Address } from "./address.ts";
import { loadRenderer, type Bundle } from "./astro/bundle.ts";
import type { Built } from "./built.ts";
import { filesUnder, writeWithFolders } from "../runtime/files.ts";
import { resolveMonoidLinks } from "./monoid-links.ts";
import { writeSearchIndex, type IndexedPage } from "./search-index.ts";

/** Adds to the monoids' pages everything else: assets, fixed pages, the store and the index. */
export async function finishSite(
  site: string,
  built: Built,
  {
    bundle,
    address,
    store,
    lean,
  }: { bundle: Bundle; address: Address; store: string; lean?: boolean },
): Promise<void> {
  const indexed: IndexedPage[] = [];

  function writeHtml(file: string, unresolved: string): void {
    const html = resolveMonoidLinks(unresolved, address.base, built.has, lean);
    writeWithFolders(join(site, file), html);
    if (html.includes(" data-pagefind-body")) {
      indexed.push({ path: file.replace(/index\.html$/, ""), html });
    }
  }

  for (const file of filesUnder(bundle.client)) {
    const data = readFileSync(join(bundle.client, file));
    if (file.endsWith(".html")) writeHtml(file, data.toString());
    else writeWithFolders(join(site, file), data);
  }

  const renderer = await loadRenderer(bundle);
  for (const path of await renderer.cataloguePaths(built)) {
    const response = await renderer.render(path, { built, store });
    if (!response.ok) throw new Error(`/${path} answered with status ${response.status}`);
    if (path === "" || path.endsWith("/")) {
      writeHtml(`${path}index.html`, await response.text());
    } else {
      mkdirSync(dirname(join(site, path)), { recursive: true });
      await pipeline(response.body ?? [], createWriteStream(join(site, path)));
    }
  }

  for (const name of storeFileNames(store)) {
    writeWithFolders(join(site, "store", name), readFileSync(join(store, name)));
  }
  // Without this, GitHub Pages puts a site that is served from a branch through Jekyll.
  writeWithFolders(join(site, ".nojekyll"), "");
  await writeSearchIndex(site, indexed, built);
}
