// This folder is plain JavaScript, since it is what an old Node runs to find a new one.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { cacheDirectory, isOwn, packagePath } from "./locations.mjs";
import { isRecentNode, RECENT_NODES } from "./node-version.mjs";

/** The npm package that holds a recent Node for this machine, and its version, if there is one. */
const NAME = `node-${process.platform}-${process.arch}`;
const VERSION = createRequire(import.meta.url)("./recent-node/package.json").optionalDependencies[
  NAME
];
const FILE = `${NAME}-${VERSION}`;

/** This Node if it is recent, or else one that is installed or can be fetched. Exits if none. */
export function findNode() {
  if (isRecentNode()) return process.execPath;
  const need = `monoids needs ${RECENT_NODES}, and this is ${process.version}.`;
  if (!VERSION) return fail(need);
  const inCheckout = packagePath("node_modules", NAME, "bin", "node");
  if (existsSync(inCheckout)) return inCheckout;
  const cached = join(cacheDirectory(), FILE);
  try {
    return isOwn(cached) ? cached : fetchNode(cached);
  } catch (error) {
    return fail(`${need} ${NAME} could not be fetched with npm: ${error.message.trim()}`);
  }
}

/** `npm pack` uses the user's registry and checks the download, and links and runs nothing. */
function fetchNode(path) {
  console.error(`Fetching Node ${VERSION} into ${dirname(path)}, once.`);
  mkdirSync(dirname(path), { recursive: true });
  const folder = mkdtempSync(`${path}.`);
  const run = (program, ...args) => execFileSync(program, args, { stdio: "pipe" });
  try {
    const flags = ["--prefer-offline", "--loglevel=error", "--pack-destination", folder];
    run("npm", "pack", `${NAME}@${VERSION}`, ...flags);
    const archive = join(folder, `${FILE}.tgz`);
    run("tar", "-xzf", archive, "--no-same-owner", "-C", folder, "package/bin/node");
    renameSync(join(folder, "package/bin/node"), path);
    return path;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a recent Node in place of this one: same streams, same signals, same exit status. */
export function handOver(args, { tied = false } = {}) {
  const stdio = ["inherit", "inherit", "inherit", ...(tied ? ["ipc"] : [])];
  const child = spawn(findNode(), args, { stdio });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("error", (error) =>
    fail(`monoids could not start ${child.spawnfile}: ${error.message}`),
  );
  child.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
}

function fail(message) {
  console.error(message);
  process.exit(2);
}
