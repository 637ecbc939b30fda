import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { loadCatalogue, type Catalogue } from "../catalogue/catalogue.ts";
import type { CensusOptions } from "../catalogue/census/run.ts";
import { isInShard, type Shard } from "../catalogue/shard.ts";
import { openStore, warnOfDamage } from "../catalogue/store/directory.ts";
import type { PageItem } from "../pages/page.ts";
import { isCheckout, packagePath } from "../runtime/locations.ts";
import { runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { readAddress, type AddressOptions } from "./address.ts";
import { compile } from "./astro/compile.ts";
import { builtPages } from "./built.ts";
import { storeVersionOf } from "./checked.ts";
import { digest } from "./digest.ts";
import { checkOut, replaceSite } from "./draft.ts";
import { checkedEssays, type Essays } from "./essay-check.ts";
import { finishSite } from "./finish.ts";
import { copyGenerated } from "./generated.ts";
import { labelSetOf } from "./label-set.ts";
import { SHARD_LABELS } from "./manifest.ts";
import { buildPage } from "./monoid-page.ts";

export interface BuildOptions extends AddressOptions, CensusOptions {
  readonly catalogue: string;
  readonly out: string;
  /** Leaves the files of each monoid for the browser to make. */
  readonly lean?: boolean;
  readonly shard?: Shard;
}

/** A thread takes a second or two to load the renderer, which is not worth it for fewer pages. */
const PAGES_PER_THREAD = 25;

/** Builds a site, or one shard of it. Says how many monoids it has, and how many were rendered. */
export async function buildSite(
  options: BuildOptions,
): Promise<{ pages: number; rendered: number }> {
  const { shard, jobs, lean } = options;
  const address = readAddress(options);
  const out = checkOut(options.out);
  const store = resolve(openStore(options.store).directory);
  const catalogue = await loadCatalogue(options.catalogue, { store, jobs });
  const own = shard
    ? catalogue.labels.filter((label) => isInShard(label, shard))
    : catalogue.labels;
  const essays = checkedEssays();
  let rendered = 0;

  await replaceSite(out, own, async (draft) => {
    const bundle = await compile(address);
    const labels = labelSetOf(catalogue.labels);
    const context = { draft, out, address, bundle, essays, store, lean, labels };
    const progress = startProgress("Pages", own.length);
    const items = itemsOf(catalogue, essays, shard);
    const threads = Math.min(
      jobs ?? availableParallelism(),
      Math.ceil(own.length / PAGES_PER_THREAD),
    );
    const outcomes = runTask(buildPage, items, { context, jobs: threads, ordered: false });
    for await (const outcome of outcomes) {
      outcome.damaged.forEach(warnOfDamage);
      if (outcome.isRendered) rendered++;
      progress.advance();
    }
    progress.finish();

    if (shard)
      writeFileSync(join(draft, SHARD_LABELS), catalogue.labels.map((l) => `${l}\n`).join(""));
    else await finishSite(draft, builtPages(draft, own, address), context);
    const [pageVersion, storeVersion] = [
      digest(bundle.pageVersion, bundle.assets),
      storeVersionOf(store),
    ];
    const catalogueVersion = versionOf(catalogue, essays);
    return { address, lean, pageVersion, storeVersion, catalogueVersion, shard };
  });
  if (isCheckout && out === packagePath("dist"))
    copyGenerated(out, packagePath("content/generated"));
  return { pages: own.length, rendered };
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
