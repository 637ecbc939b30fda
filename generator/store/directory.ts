import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { SolveOptions } from "../engine/decision/solve.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { explainFileError } from "../runtime/file-error.ts";
import { readIfThere } from "../runtime/files.ts";
import { packagePath } from "../runtime/locations.ts";
import { warn } from "../runtime/progress.ts";
import {
  findEntry,
  isHeader,
  readEntry,
  splitStoreFile,
  storeFileName,
  certificateIn,
  type StoreEntry,
} from "./format.ts";

const OWN_STORE = packagePath("content", "store");

/** The store that is used unless another is asked for. */
export const DEFAULT_STORE = resolve(process.env.MONOIDS_STORE || OWN_STORE);

/** Where lines that cannot be trusted are kept once an update takes them out of their files. */
export const DAMAGED_FILE = "damaged.txt";

/** Where a store keeps its summary of the ranges beyond the census. */
export const SUMMARY_FILE = "frontier.json";

/** Where a store keeps its number of files and their digest. */
export const MANIFEST_FILE = "manifest.json";

/** Something in a store that cannot be trusted. `label` may be a file and line instead. */
export interface Damage {
  readonly label: string;
  readonly reason: string;
}

/** A folder of stored certificates, read as it is at the time of each call. */
export interface Store {
  readonly directory: string;
  entry(label: string): StoreEntry | undefined;
  entries(): Generator<StoreEntry>;
  /** The lines that no look-up can reach. */
  strays(): Damage[];
}

/** One of a store's files: its lines by label, and those that belong to no label of this file. */
export interface StoreFile {
  readonly lines: ReadonlyMap<string, string>;
  readonly strays: readonly (Damage & { line: string })[];
  /** The lines after the header that start with `#`. */
  readonly comments: readonly string[];
}

const FEW_LOOK_UPS = 4;

let lookUps = 0;
const openDirectories = new Set<string>();
const parsedFiles = new Map<string, { stamp: string; file: StoreFile }>();

/** Throws `InputError` if `directory` is missing or is some other folder. An empty one will do. */
export function openStore(directory = DEFAULT_STORE): Store {
  if (!openDirectories.has(directory)) storeFileNames(directory);
  openDirectories.add(directory);
  // One pass through a store need not leave it all in memory.
  function* files(): Generator<StoreFile> {
    for (const name of storeFileNames(directory)) {
      yield parseStoreFile(readIfThere(join(directory, name)) ?? "", name);
    }
  }
  return {
    directory,
    entry(label) {
      const name = storeFileName(label);
      // A command that asks about one monoid should not pay for sorting out a whole file.
      if (++lookUps <= FEW_LOOK_UPS)
        return findEntry(readIfThere(join(directory, name)) ?? "", label);
      const line = readStoreFile(directory, name).lines.get(label);
      return line === undefined ? undefined : readEntry(line);
    },
    *entries() {
      for (const { lines } of files()) for (const line of lines.values()) yield readEntry(line);
    },
    strays: () =>
      Array.from(files(), ({ strays }) => strays)
        .flat()
        .map(({ label, reason }) => ({ label, reason })),
  };
}

/** The options that make `solve` use a store. By default, damage is named on standard error. */
export function storedCertificates(
  { store, fresh }: { store?: string; fresh?: boolean } = {},
  onDamaged = (label: string, reason: string): void => warnOfDamage({ label, reason }),
): Pick<SolveOptions, "stored" | "onDamaged"> {
  if (fresh) return {};
  const { entry } = openStore(store);
  return { onDamaged, stored: (label) => certificateIn(entry(label), onDamaged) };
}

/** Names a damaged entry on standard error. */
export function warnOfDamage({ label, reason }: Damage): void {
  warn(`warning: damaged store entry ${label}: ${reason}`);
}

/** The names of the files of entries, in order. Throws `InputError` as `openStore` does. */
export function storeFileNames(directory: string): string[] {
  if (directory === OWN_STORE && !existsSync(directory)) return [];
  let names;
  try {
    names = readdirSync(directory).filter(
      (name) => name[0] !== "." && ![DAMAGED_FILE, SUMMARY_FILE, MANIFEST_FILE].includes(name),
    );
  } catch (error) {
    throw explainFileError(error, directory);
  }
  const own = names.filter((name) => /^[\da-f]{2}\.txt$/.test(name));
  if (own.length === 0 && names.length > 0) {
    throw new InputError(`${directory}: it is not a store, and not empty (it holds ${names[0]})`);
  }
  return own.sort();
}

/** Reads one file, unless it is as it was when last read. A missing file has no entries. */
export function readStoreFile(directory: string, name: string): StoreFile {
  const path = join(directory, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return { lines: new Map(), strays: [], comments: [] };
  const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  const known = parsedFiles.get(path);
  if (known?.stamp === stamp) return known.file;
  const file = parseStoreFile(readFileSync(path, "utf8"), name);
  parsedFiles.set(path, { stamp, file });
  return file;
}

/** Sorts the lines of the file called `name` into entries and strays. */
export function parseStoreFile(text: string, name: string): StoreFile {
  const lines = new Map<string, string>();
  const strays: StoreFile["strays"][number][] = [];
  const comments = [];
  for (const [index, line] of splitStoreFile(text).entries()) {
    if (line.startsWith("#") && !isHeader(line)) comments.push(line);
    if (line === "" || line.startsWith("#")) continue;
    const label = /^[a-z\d_]+-[a-z\d_-]+(?=\t)/.exec(line)?.[0];
    if (label && storeFileName(label) === name && !lines.has(label)) {
      lines.set(label, line);
      continue;
    }
    const fault = label && lines.has(label) ? "is listed twice" : "belongs in another file";
    const reason = label ? `${label} ${fault}` : "the line has no label";
    strays.push({ label: `${name}, line ${index + 1}`, reason, line });
  }
  return { lines, strays, comments };
}
