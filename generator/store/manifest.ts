/** A store's manifest spares each command the reading of the whole store to learn if it has changed. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { readJsonIfWhole } from "../runtime/files.ts";
import { writeAtomically } from "../runtime/output.ts";
import { refuseToReplace } from "../runtime/own-files.ts";
import { DEFAULT_STORE, MANIFEST_FILE, storeFileNames } from "./directory.ts";
import { STORE_FILES } from "./format.ts";

interface Manifest {
  /** How many files the labels are spread over. */
  readonly files: number;
  /** The size of them all, and their SHA-1. */
  readonly bytes: number;
  readonly digest: string;
}

/**
 * A hash of all the entries. It is the manifest's, unless there is none, or the files' size or
 * times show that something other than our writer has changed them, as an editor or git may.
 */
export function storeDigest(directory = DEFAULT_STORE): string {
  const manifest = readManifest(directory);
  if (!manifest) return manifestOf(directory).digest;
  const { mtimeMs } = statSync(join(directory, MANIFEST_FILE));
  const files = storeFileNames(directory).map((name) => statSync(join(directory, name)));
  const isCurrent =
    files.every((file) => file.mtimeMs <= mtimeMs) &&
    files.reduce((sum, { size }) => sum + size, 0) === manifest.bytes;
  return (isCurrent ? manifest : manifestOf(directory)).digest;
}

/** Throws `InputError` if something other than a manifest that we could write is in its place. */
export function checkManifest(directory: string): void {
  const path = join(directory, MANIFEST_FILE);
  if (existsSync(path) && !readManifest(directory)) refuseToReplace([path]);
}

export function writeManifest(directory: string): void {
  const text = JSON.stringify(manifestOf(directory), null, 2);
  writeAtomically(join(directory, MANIFEST_FILE), `${text}\n`);
}

function readManifest(directory: string): Manifest | undefined {
  const manifest = readJsonIfWhole(join(directory, MANIFEST_FILE)) as Manifest | undefined;
  return manifest?.files === STORE_FILES && manifest.digest ? manifest : undefined;
}

function manifestOf(directory: string): Manifest {
  const hash = createHash("sha1");
  let bytes = 0;
  for (const name of storeFileNames(directory)) {
    const contents = readFileSync(join(directory, name));
    hash.update(name).update(contents);
    bytes += contents.length;
  }
  return { files: STORE_FILES, bytes, digest: hash.digest("hex") };
}
