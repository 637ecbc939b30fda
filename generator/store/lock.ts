import { utimesSync } from "node:fs";
import { join } from "node:path";
import { tryLock } from "../runtime/lock.ts";

/** A holder renews its lock after each file that it writes, so an older lock is abandoned. */
const LEASE_MS = 30_000;

/**
 * Runs `work` while no other process writes to `directory`. It must call `renew` as it goes. The
 * wait is synchronous, so that a store can be saved on the way out of a signal handler.
 */
export function withLock(directory: string, work: (renew: () => void) => void): void {
  const path = join(directory, ".lock");
  let unlock;
  while (!(unlock = tryLock(path, LEASE_MS))) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  }
  try {
    work(() => utimesSync(path, new Date(), new Date()));
  } finally {
    unlock();
  }
}
