/** Tells what a build wrote in a site from what its user has added or changed since. */
import { lstatSync, readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { join } from "node:path";
import { fingerprintOf, isAsWritten, type Fingerprints } from "../runtime/own-files.ts";
import { MANIFEST, readManifest } from "./manifest.ts";
import { readStamp, STAMP } from "./page-folder.ts";

/** The fingerprints of the files of a new site, but for those of pages that have stamps. */
export function fingerprintSite(site: string, prefix = "", found: Fingerprints = {}): Fingerprints {
  const entries = readdirSync(join(site, prefix), { withFileTypes: true });
  if (entries.some(({ name }) => name === STAMP)) return found;
  for (const entry of entries) {
    const path = prefix + entry.name;
    if (entry.isDirectory()) fingerprintSite(site, `${path}/`, found);
    else found[path] = fingerprintOf(readFileSync(join(site, path)));
  }
  return found;
}

/**
 * The paths in `site` that no build wrote as they are now. A folder in which no build wrote is one
 * path, unless the site `next` has such a folder too.
 */
export function additionsTo(site: string, next: string): string[] {
  const files = readManifest(site)?.files ?? {};
  const recordedAt = statSync(join(site, MANIFEST)).mtimeMs;
  const own = Object.keys(files);

  function additionsIn(prefix: string): string[] {
    const folder = join(site, prefix);
    const stamp = prefix.startsWith("m/") ? readStamp(folder) : undefined;
    const isBuilt = stamp || prefix === "m/" || own.some((path) => path.startsWith(prefix));
    if (prefix && !isBuilt && !entryAt(join(next, prefix.slice(0, -1)))?.isDirectory()) {
      return [prefix.slice(0, -1)];
    }
    const time = stamp ? statSync(join(folder, STAMP)).mtimeMs : recordedAt;
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = prefix + entry.name;
      if (entry.isDirectory()) return additionsIn(`${path}/`);
      if (path === MANIFEST || (stamp && entry.name === STAMP)) return [];
      const print = stamp ? stamp.files[entry.name] : files[path];
      return isAsWritten(join(site, path), print, time) ? [] : [path];
    });
  }
  return additionsIn("");
}

/** Whether something in `site` is at `path`, or is a file where `path` needs a folder. */
export function isTaken(site: string, path: string): boolean {
  let place = site;
  for (const name of path.split("/")) {
    const entry = entryAt((place = join(place, name)));
    if (!entry?.isDirectory()) return entry !== undefined;
  }
  return true;
}

function entryAt(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false });
}
