import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { errorCode } from "../runtime/file-error.ts";
import { cacheDirectory } from "../runtime/locations.ts";
import { waitForLock } from "../runtime/lock.ts";
import { writeAtomically } from "../runtime/output.ts";
import { CENSUS_SIDE } from "../ranges/enumerations.ts";
import { censusRange } from "../ranges/ranges.ts";
import { DEFAULT_STORE } from "../store/directory.ts";
import type { Census } from "./result.ts";
import { runCensus, type CensusOptions, type RecheckOptions } from "./run.ts";
import { verdictsVersion } from "./version.ts";
import { digest } from "../runtime/digest.ts";

/** The census of all 261,632, rechecked unless the store and the checker are as they last were. */
export async function cachedCensus(options: CensusOptions = {}): Promise<Census> {
  const cached = readCache(options.store);
  if (cached) return cached;
  // Builds that start together wait for one census.
  const unlock = await inCache(() => waitForLock(`${cachePath(options.store)}.lock`));
  try {
    return readCache(options.store) ?? (await recheckCensus(options));
  } finally {
    unlock?.();
  }
}

/** The census of all 261,632, rechecked whatever the cache holds, and then cached. */
export async function recheckCensus(options: Omit<RecheckOptions, "shard"> = {}): Promise<Census> {
  const key = verdictsVersion(options.store);
  const census = await runCensus(censusRange(CENSUS_SIDE), options);
  await inCache(() => writeAtomically(cachePath(options.store), JSON.stringify({ key, census })));
  return census;
}

function readCache(store?: string): Census | undefined {
  const key = verdictsVersion(store);
  try {
    const cached = JSON.parse(readFileSync(cachePath(store), "utf8"));
    return cached.key === key ? cached.census : undefined;
  } catch {
    return undefined;
  }
}

/** Runs `write`, and does without it if the cache cannot be written in. */
async function inCache<T>(write: () => T | Promise<T>): Promise<T | undefined> {
  try {
    mkdirSync(cacheDirectory(), { recursive: true });
    return await write();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

function cachePath(store = DEFAULT_STORE): string {
  return join(cacheDirectory(), `census-${digest(resolve(store))}.json`);
}
