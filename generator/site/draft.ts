import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { tryLock } from "../runtime/lock.ts";
import { packagePath } from "../runtime/locations.ts";
import { refuseToReplace } from "../runtime/own-files.ts";
import { additionsTo, fingerprintSite, isTaken } from "./additions.ts";
import { MANIFEST, readManifest, type Manifest } from "./manifest.ts";
import { pageSlug } from "../pages/slug.ts";

const SOURCE_FOLDERS = ["content", "generator", "public", "src"];

/** The real path of `--out`. Throws unless a site may be put there. */
export function checkOut(given: string): string {
  if (given === "") throw new InputError("--out needs the name of a folder");
  if (SOURCE_FOLDERS.some((name) => (resolve(given) + sep).startsWith(packagePath(name) + sep))) {
    throw new InputError(`${given} is among the site's own sources; choose another --out`);
  }
  if (!existsSync(given)) {
    if (!lstatSync(given, { throwIfNoEntry: false })) return resolve(given);
    throw new InputError(`${given} is a link to something that does not exist`);
  }
  const out = realpathSync(given);
  if (!statSync(out).isDirectory()) throw new InputError(`${given} is a file, not a folder`);
  if (readdirSync(out).length > 0 && !readManifest(out)) {
    const names = readdirSync(out).slice(0, 3).join(", ");
    throw new InputError(
      `${given} is not empty (it holds ${names}) and has no list of what a build wrote there, ` +
        "so it is left alone; delete it, or choose another --out",
    );
  }
  if (out === process.cwd() || statSync(out).dev !== statSync(dirname(out)).dev) {
    const what = out === process.cwd() ? "the current folder" : "a mount point";
    throw new InputError(`${given} is ${what}, which cannot be swapped; use a folder inside it`);
  }
  return out;
}

/**
 * Has `write` fill a draft beside `out`, then swaps the two. If it fails or is interrupted, `out`
 * is untouched, and the next draft starts with the finished pages of those `labels` that it lists.
 */
export async function replaceSite(
  out: string,
  labels: readonly string[],
  write: (draft: string) => Promise<Omit<Manifest, "format" | "files">>,
): Promise<void> {
  const work = join(dirname(out), `.${basename(out)}.building`);
  const [lock, draft, old] = ["lock", "draft", "old"].map((name) => join(work, name));
  mkdirSync(work, { recursive: true });
  const unlock = tryLock(lock);
  if (!unlock) throw new InputError(`another build is writing ${out}; if none is, delete ${lock}`);
  try {
    retire(old, out);
    keepOnlyPages(draft, labels);
    const fields = await write(draft);
    const manifest: Manifest = { format: 2, ...fields, files: fingerprintSite(draft) };
    writeFileSync(join(draft, MANIFEST), `${JSON.stringify(manifest)}\n`);
    // The user may have put something there while the draft was written.
    const additions = readManifest(checkOut(out)) ? keepableAdditions(out, draft) : [];
    if (existsSync(out)) renameSync(out, old);
    renameSync(draft, out);
    retire(old, out, additions);
  } finally {
    unlock();
  }
  if (readdirSync(work).length === 0) rmdirSync(work);
}

/** What the user has added to `site`. Throws `InputError` if `next` has no room for it. */
function keepableAdditions(site: string, next: string): string[] {
  const additions = additionsTo(site, next);
  refuseToReplace(additions.filter((path) => isTaken(next, path)).map((path) => join(site, path)));
  return additions;
}

/**
 * Deletes the previous site, but moves over what the user added to it, such as CNAME or a paper.
 * If a swap was cut off between its two renames, puts the previous site back.
 */
function retire(old: string, out: string, additions?: readonly string[]): void {
  if (!existsSync(old)) return;
  if (readManifest(old)) {
    if (!existsSync(out)) return renameSync(old, out);
    for (const path of additions ?? keepableAdditions(old, out)) {
      mkdirSync(dirname(join(out, path)), { recursive: true });
      renameSync(join(old, path), join(out, path));
    }
    rmSync(join(old, MANIFEST));
  }
  // A manifest goes only once the user's files are safe, so one that cannot be read may hide some.
  if (existsSync(join(old, MANIFEST))) refuseToReplace([old]);
  rmSync(old, { recursive: true });
}

function keepOnlyPages(draft: string, labels: readonly string[]): void {
  const pages = join(draft, "m");
  mkdirSync(pages, { recursive: true });
  keepOnly(draft, ["m"]);
  keepOnly(pages, labels.map(pageSlug));
}

function keepOnly(folder: string, names: readonly string[]): void {
  const unwanted = new Set(readdirSync(folder));
  for (const name of names) unwanted.delete(name);
  for (const name of unwanted) rmSync(join(folder, name), { recursive: true });
}
