import { isCheckout, packagePath, packageRoot } from "./locations.mjs";

const { existsSync, readFileSync, statSync } = process.getBuiltinModule("node:fs");

/** The folder of the bundled commands. */
export const BUNDLE = packagePath("lib", "commands");

/** The file with the time of each source that went into the bundle. It is written last. */
export const BUNDLED_SOURCES = packagePath("lib", "commands", "sources.json");

/** Whether there is a bundle and, in a checkout, whether no source has changed since it was made. */
export function isBundleCurrent() {
  if (!existsSync(BUNDLED_SOURCES)) return false;
  const times = isCheckout ? JSON.parse(readFileSync(BUNDLED_SOURCES, "utf8")) : {};
  return Object.entries(times).every(
    ([path, time]) =>
      statSync(`${packageRoot}/${path}`, { throwIfNoEntry: false })?.mtimeMs === time,
  );
}
