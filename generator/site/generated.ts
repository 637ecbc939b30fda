import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SOURCE_FILE } from "../pages/file-names.ts";
import { readJsonIfWhole } from "../runtime/files.ts";
import { writeAtomically } from "../runtime/output.ts";
import { fingerprintOf, isAsWritten, type Fingerprints } from "../runtime/own-files.ts";

const RECORD = ".written.json";

/**
 * Makes `folder` hold the MDX of the pages of `site`, for reading. No build reads it back. A file
 * that somebody has added or edited there stays as it is.
 */
export function copyGenerated(site: string, folder: string): void {
  const old = (readJsonIfWhole(join(folder, RECORD)) ?? {}) as Fingerprints;
  const isOurs = (name: string): boolean => isAsWritten(join(folder, name), old[name]);
  const written: Fingerprints = {};
  mkdirSync(folder, { recursive: true });
  for (const slug of readdirSync(join(site, "m"))) {
    const [source, name] = [join(site, "m", slug, SOURCE_FILE), `${slug}.mdx`];
    if (!existsSync(source)) continue;
    const bytes = readFileSync(source);
    written[name] = fingerprintOf(bytes);
    const hasChanged = String(written[name]) !== String(old[name]);
    const copy = join(folder, name);
    if (!existsSync(copy) || (hasChanged && isOurs(name))) writeFileSync(copy, bytes);
  }
  for (const name of Object.keys(old)) {
    if (!written[name] && isOurs(name)) rmSync(join(folder, name));
  }
  writeAtomically(join(folder, RECORD), JSON.stringify(written));
}
