import type { PageRecord } from "../pages/page.ts";
import { pageFolder, readStamp } from "./page-folder.ts";
import { pageSlug } from "../pages/slug.ts";

export interface BuiltPage {
  readonly label: string;
  /** The name of its folder under `/m/`. */
  readonly slug: string;
  readonly record: PageRecord;
}

/** The monoids that have a page, as the routes that depend on the catalogue see them. */
export interface Built {
  readonly count: number;
  has(label: string): boolean;
  /** The pages from `start` up to `end` in the catalogue's order, read from disk one at a time. */
  pages(start?: number, end?: number): Generator<BuiltPage>;
}

/** The pages of `labels`, which have all been written under `site`. */
export function builtPages(site: string, labels: readonly string[]): Built {
  const set = new Set(labels);
  return {
    count: labels.length,
    has: (label) => set.has(label),
    *pages(start = 0, end = Infinity) {
      for (let index = start; index < Math.min(end, labels.length); index++) {
        const label = labels[index];
        const stamp = readStamp(pageFolder(site, label));
        if (!stamp) throw new Error(`the page of ${label} is missing from ${site}`);
        yield { label, slug: pageSlug(label), record: stamp.record };
      }
    },
  };
}
