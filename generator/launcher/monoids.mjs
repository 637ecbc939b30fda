#!/usr/bin/env node
import { BUNDLE, isBundleCurrent } from "./bundle.mjs";
import { QUESTIONS, SITE_COMMANDS } from "./commands.mjs";
import { packagePath } from "./locations.mjs";
import { isRecentNode } from "./node-version.mjs";

const args = process.argv.slice(2);
const name = args[0] === "help" ? args[1] : args[0];
// A debugger or a profiler wants the sources.
const isInspected = process.execArgv.some((flag) => /^--(inspect|cpu-prof|heap-prof)/.test(flag));
const isList = args.some((arg) => /^--(file|catalogue)(=|$)/.test(arg));
const mayRunHere = isRecentNode() || (Object.hasOwn(QUESTIONS, name) && !isList);
const isBundled = !SITE_COMMANDS.includes(name) && !isInspected && isBundleCurrent();

const hook = new URL("strip-types.mjs", import.meta.url).href;
const lacksHook = !isBundled && hook.includes("/node_modules/") && !process.execArgv.includes(hook);

if (lacksHook || !(isBundled ? mayRunHere : isRecentNode())) {
  const { handOver } = await import("./node.mjs");
  const flags = ["--disable-warning=ExperimentalWarning", ...(lacksHook ? ["--import", hook] : [])];
  const self = packagePath("generator", "launcher", "monoids.mjs");
  handOver([...process.execArgv, ...flags, self, ...args], { tied: true });
} else {
  // The channel closes when the launcher dies, even by a signal that it cannot pass on.
  if (process.channel) process.on("disconnect", () => process.exit(1)).channel.unref();
  const { createRequire, enableCompileCache } = process.getBuiltinModule("node:module");
  const { directory } = enableCompileCache?.() ?? {};
  if (directory) process.env.NODE_COMPILE_CACHE = directory;
  const load = async (file) =>
    isBundled
      ? createRequire(import.meta.url)(`${BUNDLE}/${file}.cjs`)
      : import(`../cli/${file}.ts`);
  await (await load("main")).main(load);
}
