import { openStore, type Damage } from "../store/directory.ts";
import { SOURCE_FILE } from "../pages/file-names.ts";
import type { PageItem } from "../pages/page.ts";
import { defineTask } from "../runtime/pool.ts";
import type { Address } from "./address.ts";
import { loadRenderer, type Bundle } from "./astro/bundle.ts";
import { digest } from "../runtime/digest.ts";
import type { Essays } from "./essay-check.ts";
import { passagesIn } from "../pages/passages.ts";
import {
  isIntact,
  linkPageFolder,
  pageFolder,
  readStamp,
  writePageFolder,
  type Stamp,
} from "./page-folder.ts";
import { pageSlug } from "../pages/slug.ts";

export interface PageContext {
  /** The site that is being written. */
  readonly draft: string;
  /** The site that it will replace. */
  readonly out: string;
  readonly address: Address;
  readonly bundle: Bundle;
  readonly essays: Essays;
  readonly store: string;
  readonly labels: ReadonlySet<string>;
  readonly lean?: boolean;
}

export interface PageOutcome {
  readonly isRendered: boolean;
  readonly damaged: readonly Damage[];
}

const ASSET = /<(?:link|script) [^>]*\/assets\/([^"/]+)"/g;

/** Puts a monoid's page in the draft. It is rendered only if neither site has it up to date. */
export const buildPage = defineTask(
  import.meta.url,
  "buildPage",
  async (item: PageItem, context: PageContext): Promise<PageOutcome> => {
    const { bundle, essays, lean } = context;
    const key = digest(bundle.pageVersion, item, essays[item.label], lean);
    const folder = pageFolder(context.draft, item.label);
    for (const source of [folder, pageFolder(context.out, item.label)]) {
      const stamp = readStamp(source);
      if (stamp?.key !== key || !isCurrent(stamp, context) || !isIntact(source, stamp)) continue;
      if (source !== folder) linkPageFolder(source, folder, stamp);
      return { isRendered: false, damaged: [] };
    }
    try {
      return { isRendered: true, damaged: await renderPage(item, key, context) };
    } catch (error) {
      if (error instanceof Error && !("syscall" in error)) {
        error.stack = `on the page of ${pageSlug(item.label)}: ${error.stack}`;
      }
      throw error;
    }
  },
);

function isCurrent(stamp: Stamp, { bundle, store, labels }: PageContext): boolean {
  const { assets, stored, linked } = stamp;
  return (
    assets.every((name) => bundle.assets.includes(name)) &&
    Object.entries(linked).every(([label, had]) => labels.has(label) === had) &&
    Object.entries(stored).every(([label, hash]) => digest(openStore(store).entry(label)) === hash)
  );
}

async function renderPage(item: PageItem, key: string, context: PageContext): Promise<Damage[]> {
  const { draft, address, bundle, store, labels, lean } = context;
  // An unchanged rebuild never pays for loading these.
  const { writePage } = await import("../pages/page.ts");
  const renderer = await loadRenderer(bundle);
  const stored: Stamp["stored"] = {};
  const linked: Stamp["linked"] = {};
  const damaged: Damage[] = [];

  // A lean page's files are made by the same call in the browser: see src/downloads/remake.ts.
  const recipe = { item, address: address.origin && address.origin + address.base };
  const page = await writePage(item, {
    address: recipe.address,
    store(label) {
      const entry = openStore(store).entry(label);
      stored[label] = digest(entry);
      return entry;
    },
    onDamaged: (label, reason) => damaged.push({ label, reason }),
  });

  let { record } = page;
  const response = await renderer.render(`m/${pageSlug(item.label)}/`, {
    page,
    recipe: lean ? recipe : undefined,
    onEssay: (html) => (record = { ...record, essay: passagesIn(html) }),
    links: { hasPage: (label) => (linked[label] = labels.has(label)), lean },
  });
  const html = Buffer.from(await response.arrayBuffer());
  const assets = Array.from(html.toString("latin1").matchAll(ASSET), ([, name]) => name);
  const files = [
    { name: "index.html", text: html },
    ...(lean ? [] : [{ name: SOURCE_FILE, text: page.mdx }, ...page.files]),
  ];
  writePageFolder(pageFolder(draft, item.label), files, { key, stored, linked, assets, record });
  return damaged;
}
