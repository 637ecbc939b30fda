import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { filesUnder } from "../runtime/files.ts";
import { packagePath } from "../runtime/locations.ts";
import { digest } from "../runtime/digest.ts";

/** Contents, by path from the package's root. */
export type Sources = ReadonlyMap<string, Buffer>;

/** A relative path in quotes: of a file or, before the `*` of a glob, of a folder. */
const REFERENCE = /["'](\.\.?\/[^"'*?\n]*(?:\.\w+(?=["'?])|\/(?=\*)))/g;
const TYPE_IMPORT = /^import type [^;]*;/gm;

/** The given files and folders of the package, and all that they import, however indirectly. */
export function readSources(...entries: string[]): Sources {
  // Astro's project is made of links to the dependencies' folders, which Plug'n'Play keeps zipped.
  if (process.versions.pnp) {
    throw new InputError(
      `a build cannot use Plug'n'Play; set "nodeLinker: node-modules" in .yarnrc.yml and run yarn install`,
    );
  }
  const files = new Map<string, Buffer>();
  const paths = new Set(entries);
  for (const path of paths) {
    const stats = statSync(packagePath(path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const file of filesUnder(packagePath(path))) paths.add(posix.join(path, file));
    } else if (stats) {
      const data = readFileSync(packagePath(path));
      files.set(path, data);
      for (const [, to] of String(data).replace(TYPE_IMPORT, "").matchAll(REFERENCE)) {
        paths.add(posix.join(path, "..", to));
      }
    }
  }
  // npm adds fields to the package.json of a package that it installs.
  const { name, version, type, dependencies } = readPackage(packagePath());
  return files.set(
    "package.json",
    Buffer.from(JSON.stringify({ name, version, type, dependencies })),
  );
}

/** A hash of some sources, and of the versions of the libraries. */
export function versionOf(sources: Sources): string {
  const versions = findDependencies().map(({ folder }) => readPackage(folder).version);
  return digest(versions, ...[...sources].flat());
}

/** Where each library is installed. */
export function findDependencies(): { name: string; folder: string }[] {
  return Object.keys(readPackage(packagePath()).dependencies).map((name) => {
    const found = (createRequire(import.meta.url).resolve.paths(name) ?? [])
      .map((folder) => join(folder, name))
      .find((folder) => existsSync(join(folder, "package.json")));
    if (!found) throw new Error(`the package ${name} is not installed`);
    return { name, folder: realpathSync(found) };
  });
}

function readPackage(
  folder: string,
): Record<"name" | "version" | "type", string> & { dependencies: object } {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
