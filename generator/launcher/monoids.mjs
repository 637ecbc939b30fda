#!/usr/bin/env node
import { loadBundled } from "./bundled.mjs";

// Under an option to Node, such as a debugger's or a profiler's, the sources are run.
const run = process.execArgv.length === 0 && (await loadBundled({ hasThreads: false }));
if (run) run();
else await import("./recent.mjs");
