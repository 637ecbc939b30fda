import { mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { PageRecord } from "../pages/page.ts";
import { linkOrCopy, readJsonIfWhole } from "../runtime/files.ts";
import { pageSlug } from "../pages/slug.ts";
import { fingerprintOf, isAsWritten, type Fingerprints } from "../runtime/own-files.ts";

/** What a page was made from. It is written last, so a folder that has one is whole. */
export interface Stamp {
  /** A hash of the sources, the catalogue's entry and its neighbours. */
  readonly key: string;
  /** A hash of each entry of the store that was asked for, by label. */
  readonly stored: Record<string, string>;
  /** Whether each label that is linked to had a page. */
  readonly linked: Record<string, boolean>;
  readonly files: Fingerprints;
  /** The scripts and styles that it loads. */
  readonly assets: readonly string[];
  readonly record: PageRecord;
}

export const STAMP = ".stamp.json";

/** The folder of a monoid's page and downloads. */
export function pageFolder(site: string, label: string): string {
  return join(site, "m", pageSlug(label));
}

/** The stamp in `folder`, if it has one. */
export function readStamp(folder: string): Stamp | undefined {
  const stamp = readJsonIfWhole(join(folder, STAMP)) as Stamp | undefined;
  return stamp?.files && stamp;
}

/** Whether every file that the stamp lists is in `folder`, as it was written. */
export function isIntact(folder: string, { files }: Stamp): boolean {
  const { mtimeMs } = statSync(join(folder, STAMP));
  return Object.entries(files).every(([name, print]) =>
    isAsWritten(join(folder, name), print, mtimeMs),
  );
}

/** Fills `folder` with the files, and stamps it. */
export function writePageFolder(
  folder: string,
  files: readonly { name: string; text: string | Buffer }[],
  stamp: Omit<Stamp, "files">,
): void {
  makeEmpty(folder);
  const prints: Fingerprints = {};
  for (const { name, text } of files) {
    const bytes = Buffer.from(text);
    writeFileSync(join(folder, name), bytes);
    prints[name] = fingerprintOf(bytes);
  }
  writeFileSync(join(folder, STAMP), JSON.stringify({ ...stamp, files: prints }));
}

/** Gives `to` the files of `from`, which stays as it is. */
export function linkPageFolder(from: string, to: string, { files }: Stamp): void {
  makeEmpty(to);
  for (const name of [...Object.keys(files), STAMP]) linkOrCopy(join(from, name), join(to, name));
}

/** Files left there may be hard links into the live site, so they must never be written over. */
function makeEmpty(folder: string): void {
  if (mkdirSync(folder, { recursive: true }) !== undefined) return;
  rmSync(folder, { recursive: true });
  mkdirSync(folder);
}
