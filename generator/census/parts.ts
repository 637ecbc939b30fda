/** A long recheck saves each slice in the cache, so that it can be stopped, or shared out in shards. */
import { appendFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readIfThere } from "../runtime/files.ts";
import { cacheDirectory } from "../runtime/locations.ts";
import type { Census } from "./result.ts";
import { verdictsVersion } from "./version.ts";
import { digest } from "../runtime/digest.ts";

/** The slices of one job that have been checked, with this store and this code. */
export interface Parts {
  get(slice: string): Census | undefined;
  save(slice: string, census: Census): void;
  /** Forgets them, so that the next run checks everything again. */
  clear(): void;
}

/** Each process adds lines to a file of its own, and reads those of all. */
export function openParts(job: string, store?: string): Parts {
  const folder = join(cacheDirectory(), "rechecks");
  const prefix = digest(job + verdictsVersion(store, "engine/search"));
  const own = join(folder, `${prefix}-${crypto.randomUUID()}.txt`);
  mkdirSync(folder, { recursive: true });
  const files = (): string[] =>
    readdirSync(folder).flatMap((name) => (name.startsWith(prefix) ? join(folder, name) : []));

  const saved = new Map<string, string>();
  for (const line of files().flatMap((path) => readIfThere(path)?.split("\n") ?? [])) {
    // A line may have been cut short, or damaged on its way from another machine.
    const [slice, checksum, json = ""] = line.split("\t");
    if (digest(json) === checksum) saved.set(slice, json);
  }
  return {
    get: (slice) => JSON.parse(saved.get(digest(slice)) ?? "null") ?? undefined,
    save(slice, census) {
      const json = JSON.stringify(census);
      appendFileSync(own, `${digest(slice)}\t${digest(json)}\t${json}\n`);
    },
    clear: () => files().forEach((path) => rmSync(path, { force: true })),
  };
}
