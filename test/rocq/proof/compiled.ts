import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { cacheDirectory } from "../../../generator/runtime/locations.ts";
import { scratchFolder } from "../../scratch.ts";

/** A cache of its own for the current test, with a copy of what `npm run verify` compiled. */
export function copyOfCompiled() {
  const compiled = join(cacheDirectory(), "rocq");
  if (!existsSync(join(compiled, "Theorems.vo"))) throw new Error("Run `npm run verify` first.");
  const cache = scratchFolder();
  cpSync(compiled, join(cache, "rocq"), { recursive: true });
  return cache;
}
