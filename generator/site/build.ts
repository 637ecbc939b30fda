import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { loadCatalogue, type Catalogue } from "../catalogue/catalogue.ts";
import { cachedCensus } from "../census/cache.ts";
import type { CensusOptions } from "../census/run.ts";
import { isInShard, type Shard } from "../ranges/shard.ts";
import { openStore, warnOfDamage } from "../store/directory.ts";
import type { PageItem } from "../pages/page.ts";
import { isCheckout, packagePath } from "../runtime/locations.ts";
import { runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { readAddress, type AddressOptions } from "./address.ts";
import { compile } from "./astro/compile.ts";
import { builtPages } from "./built.ts";
import { storeVersionOf } from "./checked.ts";
import { digest } from "../runtime/digest.ts";
import { checkOut, replaceSite } from "./draft.ts";
import { checkedEssays, type Essays } from "./essay-check.ts";
import { downloadsFolder, finishSite } from "./finish.ts";
import { copyGenerated } from "./generated.ts";
import { SHARD_LABELS } from "./manifest.ts";
import { buildPage } from "./monoid-page.ts";

export interface BuildOptions extends AddressOptions, CensusOptions {
  readonly catalogue: string;
  readonly out: string;
  /** Leaves the files of each monoid for the browser to make. */
  readonly lean?: boolean;
  readonly shard?: Shard;
}

/** A thread costs as much to load and warm up as some hundreds of pages do, and half a gigabyte. */
const PAGES_PER_THREAD = 500;

/** A build of more pages lasts so long that the bulk downloads need no core of their own. */
const FEW_PAGES = 10_000;

/** Builds a site, or one shard of it. Says how many monoids it has, and how many were rendered. */
export async function buildSite(
  options: BuildOptions,
): Promise<{ pages: number; rendered: number }> {
  // On a large machine V8 lets a heap grow fourfold between collections.
  setFlagsFromString("--heap-growing-percent=70");
  const { shard, jobs, lean } = options;
  const address = readAddress(options);
  const out = checkOut(options.out);
  const store = resolve(openStore(options.store).directory);
  const cores = jobs ?? availableParallelism();
  const otherCores = Math.max(cores - 1, 1);
  const essays = checkedEssays();
  // Only the default catalogue needs the census. A fault in any other is told at once.
  const load = (): Promise<Catalogue> => loadCatalogue(options.catalogue, { store, jobs });
  const listed = options.catalogue === "default" ? undefined : await load();
  // Astro keeps one core busy.
  const bundle = await beside(
    compile(address),
    !shard && cachedCensus({ store, jobs: otherCores }),
  );
  const catalogue = listed ?? (await load());
  const own = catalogue.labels.filter((label) => !shard || isInShard(label, shard));
  let rendered = 0;

  await replaceSite(out, own, async (draft) => {
    const labels = new Set(catalogue.labels);
    const context = { draft, out, address, bundle, essays, store, lean, labels };
    const wanted = Math.ceil(own.length / PAGES_PER_THREAD);
    const threads = jobs ?? Math.min(wanted, shard || own.length > FEW_PAGES ? cores : otherCores);
    async function writePages(): Promise<void> {
      const progress = startProgress("Pages", own.length);
      const items = itemsOf(catalogue, essays, shard);
      const outcomes = runTask(buildPage, items, { context, jobs: threads, ordered: false });
      for await (const { damaged, isRendered } of outcomes) {
        damaged.forEach(warnOfDamage);
        if (isRendered) rendered++;
        progress.advance();
      }
      progress.finish();
    }
    const hasSpareCore = !shard && wanted > 1 && cores > threads;
    await beside(writePages(), hasSpareCore && downloadsFolder(store, true));

    if (shard)
      writeFileSync(join(draft, SHARD_LABELS), catalogue.labels.map((l) => `${l}\n`).join(""));
    else await finishSite(draft, builtPages(draft, own), context);
    const pageVersion = digest(bundle.pageVersion, bundle.assets);
    const storeVersion = storeVersionOf(store);
    const catalogueVersion = versionOf(catalogue, essays);
    return { address, lean, pageVersion, storeVersion, catalogueVersion, shard };
  });
  if (isCheckout && out === packagePath("dist"))
    copyGenerated(out, packagePath("content/generated"));
  return { pages: own.length, rendered };
}

/** The result of `main`, once `other` is over too, so that a failure leaves nothing running. */
async function beside<T>(main: Promise<T>, other: unknown): Promise<T> {
  await Promise.allSettled([main, other]);
  return (await Promise.all([main, other]))[0];
}

function* itemsOf(
  { labels, entry }: Catalogue,
  essays: Essays,
  shard?: Shard,
): Generator<PageItem> {
  for (const [index, label] of labels.entries()) {
    if (shard && !isInShard(label, shard)) continue;
    const hasEssay = essays[label] ? true : undefined;
    yield { ...entry(label), hasEssay, previous: labels[index - 1], next: labels[index + 1] };
  }
}

function versionOf({ labels, entry }: Catalogue, essays: Essays): string {
  return labels.reduce((hash, label) => digest(hash, entry(label), essays[label]), "");
}
