import { setImmediate } from "node:timers/promises";
import { loadCatalogue } from "../../generator/catalogue/catalogue.ts";
import { compareLabels } from "../../generator/ranges/enumerations.ts";
import { essayLabels } from "../../generator/catalogue/essays.ts";
import { openStore, warnOfDamage } from "../../generator/store/directory.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import type { Page, PageItem } from "../../generator/pages/page.ts";
import type { BuiltPage } from "../../generator/site/built.ts";
import { unlessRefused } from "../../generator/formats/refusal.ts";

const MOST_REMEMBERED = 500;

/** By what they were written from. Vite forgets them when the code that writes them changes. */
const remembered = new Map<string, Promise<Page>>();

/** The monoids that the lists show: those with a name or an essay. */
export async function listedLabels(): Promise<string[]> {
  const { labels } = await loadCatalogue("named");
  return [...new Set([...labels, ...essayLabels()])].sort(compareLabels);
}

/** The pages of these monoids, between which other requests are answered. */
export async function listedPages(labels: readonly string[]): Promise<BuiltPage[]> {
  const pages = [];
  for (const item of await itemsOf(labels)) {
    pages.push({ label: item.label, slug: item.label, record: (await write(item)).record });
    await setImmediate();
  }
  return pages;
}

/** The page of any monoid, or `undefined` if `text` is not a label. */
export async function pageOf(text = ""): Promise<Page | undefined> {
  if (unlessRefused(() => labelOf(parsePresentation(text))) !== text) return undefined;
  return write((await itemsOf([text]))[0]);
}

async function itemsOf(labels: readonly string[]): Promise<PageItem[]> {
  const { entry } = await loadCatalogue("named");
  const essays = essayLabels();
  return labels.map((label) => ({
    ...entry(label),
    hasEssay: essays.includes(label) || undefined,
  }));
}

function write(item: PageItem): Promise<Page> {
  const key = JSON.stringify(item);
  const page =
    remembered.get(key) ??
    import("../../generator/pages/page.ts").then(({ writePage }) =>
      writePage(item, {
        store: openStore().entry,
        onDamaged: (label, reason) => warnOfDamage({ label, reason }),
      }),
    );
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  remembered.set(key, page);
  page.catch(() => remembered.delete(key));
  return page;
}
