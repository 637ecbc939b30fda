import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { cacheDirectory } from "../runtime/locations.ts";
import { waitForLock } from "../runtime/lock.ts";

/** A folder is deleted when this many of its kind have been used since, and it has been idle a while. */
const MOST_KEPT = 4;
const IDLE_MS = 15 * 60_000;

/** A key, or the draft or lock that a killed build left of one. */
const OWN_NAME = /^[\da-f]{20}(\.\w{4,6})?$/;

/** The folder of the cache for `key`, which `fill` makes unless it is there. It is for reading only. */
export async function cachedFolder(
  kind: string,
  key: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const cache = join(cacheDirectory(), kind);
  const folder = join(cache, key);
  mkdirSync(cache, { recursive: true });
  const unlock = await waitForLock(`${folder}.lock`);
  const draft = mkdtempSync(`${folder}.`);
  try {
    if (!existsSync(folder)) await fill(draft);
    // A build on another machine that shares the cache may have finished first.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
    unlock();
  }
  // Its time stays fresh while this process lives, so that no other build prunes it.
  const touch = (): void => void (existsSync(folder) && utimesSync(folder, new Date(), new Date()));
  touch();
  setInterval(touch, IDLE_MS / 10).unref();
  prune(cache);
  return folder;
}

function prune(cache: string): void {
  const entries = readdirSync(cache)
    .filter((name) => OWN_NAME.test(name))
    .map((name) => {
      const path = join(cache, name);
      return { path, used: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 };
    });
  for (const { path, used } of entries.sort((x, y) => y.used - x.used).slice(MOST_KEPT + 1)) {
    if (Date.now() - used > IDLE_MS) rmSync(path, { recursive: true, force: true });
  }
}
