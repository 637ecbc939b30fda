// Loading some 200 modules takes far longer than answering one question, and so does starting a
// second Node. So such a command is bundled once, and run on this Node with V8's code for it.
import { createRequire } from "node:module";
import { cacheDirectory, isOwn, packageRoot } from "./locations.mjs";

const require = createRequire(import.meta.url);
const { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

/** The commands that answer one question without threads, and with only what Node 20 has. */
export const BUNDLED = [
  ...["solve", "equal", "export", "terminate", "structure", "collatz", "conjugate"],
  ...["hyperbolic", "epigroup", "shortest", "isomorphic", "inverse"],
];

/** With these options a command works through a list, on threads, which load the sources. */
const LIST_OPTIONS = /^--(file|catalogue)(=|$)/;

/** File times may be this coarse, so a newer file could change again without its stamp changing. */
const SETTLING_MS = 2_000;

/** A function that runs the command, if a bundle can. `hasThreads`: a thread could load the sources. */
export async function loadBundled({ hasThreads }) {
  const [command, ...args] = process.argv.slice(2);
  const isList = args.some((arg) => LIST_OPTIONS.test(arg));
  if (!BUNDLED.includes(command) || (isList && !hasThreads)) return undefined;

  const path = join(
    cacheDirectory(),
    "commands",
    `${command}${isList ? "-list" : ""}-${process.version}-${rootHash()}`,
  );
  const bundle = readBundle(path) ?? (await makeBundle(command, isList));
  if (!bundle) return undefined;
  const { source, cachedData, stamps } = bundle;
  const script = new Script(source, { filename: `monoids-${command}.js`, cachedData });
  if (stamps && (!cachedData || script.cachedDataRejected)) {
    // By then V8 has compiled the functions that a run needs.
    process.on("exit", () => writeBundle(path, stamps, source, script.createCachedData()));
  }
  return () => script.runInThisContext()(require, {});
}

/** Several copies of the package may share a cache. */
function rootHash() {
  return [...packageRoot].reduce((hash, x) => (hash * 31 + x.codePointAt(0)) >>> 0, 0);
}

/** No tool can set a file's ctime back, so every change to the file changes this. */
function stampOf({ ino, size, mtimeMs, ctimeMs }) {
  return [ino, size, mtimeMs, ctimeMs].join();
}

/** A line of JSON, the script, and V8's code. One file holds them, so they cannot get out of step. */
function readBundle(path) {
  try {
    if (!isOwn(path)) return undefined;
    const bytes = readFileSync(path);
    const start = bytes.indexOf("\n") + 1;
    const { root, stamps, lengths } = JSON.parse(bytes.toString("utf8", 0, start));
    const end = start + lengths[0];
    if (root !== packageRoot || end + lengths[1] !== bytes.length) return undefined;
    if (stamps.some(([file, stamp]) => stampOf(statSync(file)) !== stamp)) return undefined;
    return {
      stamps,
      source: bytes.toString("utf8", start, end),
      cachedData: bytes.subarray(end),
    };
  } catch {
    return undefined;
  }
}

async function makeBundle(command, isList) {
  const settled = Date.now() - SETTLING_MS;
  try {
    const { bundleCommand } = await import("./bundler.mjs");
    const { source, files } = await bundleCommand(command, isList);
    const stats = files.map((file) => statSync(file));
    const isSettled = stats.every(({ ctimeMs }) => ctimeMs < settled);
    return { source, stamps: isSettled && files.map((file, i) => [file, stampOf(stats[i])]) };
  } catch {
    // The bundler does not run on this machine, or the sources have an error, which Node will name.
    return undefined;
  }
}

function writeBundle(path, stamps, source, cachedData) {
  const parts = [Buffer.from(source), cachedData];
  const header = { root: packageRoot, stamps, lengths: parts.map(({ length }) => length) };
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...parts]), {
        flag: "wx",
      });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // Without a cache the command is slower to start, and no less right.
  }
}
