import { once } from "node:events";
import { fstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { clearProgress } from "./progress.ts";

let goesToFile: boolean | undefined;

/** Writes a line of results to standard output, waiting if the reader is slower. */
export async function writeLine(text: string): Promise<void> {
  // Node's stream for a file drops what a short write leaves over, and reports nothing.
  if ((goesToFile ??= fstatSync(1).isFile())) return writeFileSync(1, `${text}\n`);
  if (process.stdout.isTTY) clearProgress();
  if (process.stdout.write(`${text}\n`)) return;
  // A closed pipe is reported on a later turn of the event loop.
  await (process.stdout.writableNeedDrain ? once(process.stdout, "drain") : setImmediate());
}

/** Writes aside and renames, so that `path` holds the old contents or the new, never a part. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const aside = join(dirname(path), `.${basename(path)}.${process.pid}-${threadId}.tmp`);
  try {
    writeFileSync(aside, data, { flush: true });
    renameSync(aside, path);
  } catch (error) {
    rmSync(aside, { force: true });
    throw error;
  }
}
