#!/usr/bin/env node
import { loadBundled } from "./bundled.mjs";

const run = await loadBundled(process.argv.slice(2));
if (run) run();
else await import("./sources.mjs");
