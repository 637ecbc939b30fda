import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadCatalogue } from "../catalogue/catalogue.ts";
import { isFromLiterature } from "../catalogue/entry.ts";
import { stableHash } from "../ranges/hash.ts";
import { readStoreFile, DEFAULT_STORE } from "../store/directory.ts";
import { storeFileName } from "../store/format.ts";
import { storeDigest } from "../store/manifest.ts";
import { targetsOf } from "../engine/kernel/reductions/stages.ts";
import { spelledBy } from "../ranges/spelling.ts";
import { packagePath } from "../runtime/locations.ts";

/** What rows depend on besides the code. */
export interface Sources {
  /** The store's folder. */
  readonly store: string;
  /** The labels of the monoids from the literature, whose pages search harder. */
  readonly literature: readonly string[];
  /** A hash of both. */
  readonly digest: string;
}

/** A hash of the files that the sources are read from. It is far quicker to get than they are. */
export function inputsOf(store = DEFAULT_STORE): string {
  const named = readFileSync(packagePath("content", "named-monoids.tsv"));
  return createHash("sha1").update(named).update(storeDigest(store)).digest("hex");
}

export async function readSources(store = DEFAULT_STORE): Promise<Sources> {
  const { labels, entry } = await loadCatalogue("named");
  const literature = labels.filter((label) => isFromLiterature(entry(label).mentions)).sort();
  const hash = createHash("sha1").update(literature.join()).update(storeDigest(store));
  return { store: resolve(store), literature, digest: hash.digest("hex") };
}

/** A hash of the part of the sources that one row can depend on, or 0 if they say nothing of it. */
export function stampOf(label: string, { store, literature }: Sources): number {
  const targets = new Set([label, ...targetsOf(spelledBy(label)).map((target) => target.label)]);
  const lines = [...targets].flatMap(
    (target) => readStoreFile(store, storeFileName(target)).lines.get(target) ?? [],
  );
  if (literature.includes(label)) lines.push("thorough");
  return lines.length === 0 ? 0 : 1 + stableHash(lines.join("\n"), 2 ** 32 - 1);
}
