import { realpathSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import type { CensusOptions } from "../census/run.ts";
import { isInShard } from "../ranges/shard.ts";
import { openStore } from "../store/directory.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { compile } from "./astro/compile.ts";
import { builtPages } from "./built.ts";
import { storeVersionOf } from "./checked.ts";
import { digest } from "../runtime/digest.ts";
import { checkOut, replaceSite } from "./draft.ts";
import { readIfThere } from "../runtime/files.ts";
import { finishSite } from "./finish.ts";
import { readManifest, SHARD_LABELS, type Manifest } from "./manifest.ts";
import { isIntact, linkPageFolder, pageFolder, readStamp } from "./page-folder.ts";

export interface MergeOptions extends CensusOptions {
  readonly out: string;
}

/** What shards must agree on, and how to say that they do not. */
const AGREEMENTS: [string, (manifest: Manifest) => unknown][] = [
  ["a different number of shards", ({ shard }) => shard?.count],
  ["a different --base or --site", ({ address }) => [address.base, address.origin]],
  ["different links", ({ address }) => address.links],
  ["and without --lean", ({ lean }) => lean],
  ["a different catalogue, or different essays", ({ catalogueVersion }) => catalogueVersion],
  ["a different store", ({ storeVersion }) => storeVersion],
  ["a different version of the generator", ({ pageVersion }) => pageVersion],
];

/** Joins the shards of one build into the site that it would have made whole. Counts the pages. */
export async function mergeShards(
  given: readonly string[],
  options: MergeOptions,
): Promise<number> {
  const out = checkOut(options.out);
  const { folders, manifest } = readShards(given, out);
  const { address, lean, pageVersion, storeVersion, catalogueVersion } = manifest;
  const labels = readLabels(folders);
  const store = resolve(openStore(options.store).directory);
  const bundle = await compile(address);
  if (storeVersionOf(store) !== storeVersion) {
    throw new InputError("the shards were built with a different store; give the same --store");
  }
  if (digest(bundle.pageVersion, bundle.assets) !== pageVersion) {
    throw new InputError("the shards were built with a different version of the generator");
  }

  await replaceSite(out, labels, async (draft) => {
    const progress = startProgress("Pages", labels.length);
    const run = runTask(takePage, labels, { context: { folders, draft }, jobs: options.jobs });
    for await (const count of run) progress.advance(count);
    progress.finish();
    await finishSite(draft, builtPages(draft, labels), { bundle, store, lean });
    return { address, lean, pageVersion, storeVersion, catalogueVersion };
  });
  return labels.length;
}

/** Puts a page from its shard into the draft. */
export const takePage = defineTask(
  import.meta.url,
  "takePage",
  (label: string, { folders, draft }: { folders: string[]; draft: string }) => {
    const count = folders.length;
    const shard = folders[folders.findIndex((_, i) => isInShard(label, { index: i + 1, count }))];
    const folder = pageFolder(shard, label);
    const stamp = readStamp(folder);
    if (!stamp || !isIntact(folder, stamp)) {
      throw new InputError(`${folder} is missing or damaged; build that shard again`);
    }
    linkPageFolder(folder, pageFolder(draft, label), stamp);
    return 1;
  },
);

/** The folders in the order of their shards, once it is clear that they make up one whole build. */
function readShards(
  given: readonly string[],
  out: string,
): { folders: string[]; manifest: Manifest } {
  const folders: string[] = [];
  let first: Manifest | undefined;
  for (const folder of given) {
    const manifest = readManifest(folder);
    if (!manifest?.shard) throw new InputError(`${folder} was not made by "build --shard"`);
    if ((realpathSync(folder) + sep).startsWith(out + sep)) {
      throw new InputError(`--out would replace the shard ${folder}; choose another folder`);
    }
    first ??= manifest;
    for (const [difference, part] of AGREEMENTS) {
      if (digest(part(manifest)) === digest(part(first))) continue;
      throw new InputError(`${folder} and ${given[0]} were built with ${difference}`);
    }
    const { index, count } = manifest.shard;
    if (folders[index - 1]) {
      throw new InputError(`${folders[index - 1]} and ${folder} are both shard ${index}/${count}`);
    }
    folders[index - 1] = folder;
  }
  if (!first?.shard) throw new InputError("no shards were given");
  const { count } = first.shard;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((i) => !folders[i - 1]);
  if (missing.length > 0) {
    const list = missing.slice(0, 20).join(", ") + (missing.length > 20 ? ", …" : "");
    throw new InputError(`of ${count} shards, these are missing: ${list}`);
  }
  return { folders, manifest: first };
}

function readLabels(folders: readonly string[]): string[] {
  const list = readIfThere(join(folders[0], SHARD_LABELS));
  for (const folder of folders) {
    if (list !== undefined && readIfThere(join(folder, SHARD_LABELS)) === list) continue;
    throw new InputError(`${SHARD_LABELS} is missing or damaged in ${folder} or ${folders[0]}`);
  }
  return list?.split("\n").slice(0, -1) ?? [];
}
