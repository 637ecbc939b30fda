/**
 * A command replaces or deletes only what this program wrote. So a folder of output has a record of
 * its files, and a file that is not in the record, or has changed since, is somebody else's.
 */
import { lstatSync, readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { InputError } from "../engine/kernel/words/input-error.ts";

/** The size and CRC-32 of a file as it was written. */
export type Fingerprint = readonly [size: number, checksum: number];

/** Fingerprints by path, relative to the folder. */
export type Fingerprints = Record<string, Fingerprint>;

const MOST_NAMED = 10;

export function fingerprintOf(bytes: Uint8Array): Fingerprint {
  return [bytes.length, crc32(bytes)];
}

/**
 * Whether `path` holds what was written there. A file of the right size is not read if it is no newer
 * than `recordedAt`, the time of its record.
 */
export function isAsWritten(path: string, print?: Fingerprint, recordedAt = -Infinity): boolean {
  const stats = print && lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size !== print?.[0]) return false;
  return stats.mtimeMs <= recordedAt || crc32(readFileSync(path)) === print[1];
}

/** Throws `InputError` if there are any `paths`, which a command would otherwise write over. */
export function refuseToReplace(paths: readonly string[]): void {
  if (paths.length === 0) return;
  const more = paths.length > MOST_NAMED ? `, and ${paths.length - MOST_NAMED} more` : "";
  throw new InputError(
    `${paths.slice(0, MOST_NAMED).join(", ")}${more}: this would be replaced, but it is not as ` +
      "this program wrote it. Move it away or delete it, or choose another folder",
  );
}
