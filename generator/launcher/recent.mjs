// Runs the command on a Node that can load the TypeScript sources.
import module from "node:module";
import { fileURLToPath } from "node:url";
import { loadBundled } from "./bundled.mjs";
import { handOver, isRecentNode } from "./node.mjs";

const QUIET = "--disable-warning=ExperimentalWarning";
const STRIP_TYPES = ["--import", new URL("strip-types.mjs", import.meta.url).href];
const needsHook =
  import.meta.url.includes("/node_modules/") && !process.execArgv.includes(STRIP_TYPES[1]);

if (needsHook || !isRecentNode()) {
  const flags = [QUIET, ...(needsHook ? STRIP_TYPES : [])];
  const command = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  handOver([...process.execArgv, ...flags, ...command], { tied: true });
} else {
  // The channel closes when the launcher dies, even by a signal that it cannot pass on.
  if (process.channel) process.on("disconnect", () => process.exit(1)).channel.unref();
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE = directory;
  const hasOwnFlagsOnly = process.execArgv.every((flag) => [QUIET, ...STRIP_TYPES].includes(flag));
  const run = hasOwnFlagsOnly && (await loadBundled({ hasThreads: true }));
  if (run) run();
  else await import("../cli/main.ts");
}
