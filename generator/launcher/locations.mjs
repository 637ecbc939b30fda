// Importing a built-in module evaluates all its lazy parts, which would add to every command's start.
const { accessSync, constants, existsSync, statSync } = process.getBuiltinModule("node:fs");
const { homedir, tmpdir } = process.getBuiltinModule("node:os");
const { dirname, join, resolve, sep } = process.getBuiltinModule("node:path");
const { fileURLToPath } = process.getBuiltinModule("node:url");

/** The folder of package.json, in a checkout or an installed package. */
export const packageRoot = resolve(fileURLToPath(import.meta.url), "..", "..", "..");

/** Whether the package's folder is the user's own to write in, as an installed one is not. */
export const isCheckout = !packageRoot.split(sep).includes("node_modules") && canWrite(packageRoot);

/**
 * The path of a file that ships with the package.
 * @param {string[]} parts
 * @returns {string}
 */
export function packagePath(...parts) {
  return join(packageRoot, ...parts);
}

/**
 * Where results that can be recomputed are kept. It may not exist yet.
 * @returns {string}
 */
export function cacheDirectory() {
  const { MONOIDS_CACHE, XDG_CACHE_HOME } = process.env;
  if (MONOIDS_CACHE) return resolve(MONOIDS_CACHE);
  if (isCheckout) return packagePath(".cache");
  const own = join(XDG_CACHE_HOME || join(homedir(), ".cache"), "one-relation-monoids");
  return canWrite(own) ? own : join(tmpdir(), `one-relation-monoids-${process.getuid?.() ?? 0}`);
}

/** Whether the file is there and is this user's, as code from a cache must be before it is run. */
export function isOwn(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.uid === (process.getuid?.() ?? stats.uid);
}

/** Whether the folder `path` can be written in, or else made. */
function canWrite(path) {
  if (!existsSync(path) && dirname(path) !== path) return canWrite(dirname(path));
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
