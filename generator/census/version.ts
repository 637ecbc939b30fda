import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../runtime/files.ts";
import { packagePath } from "../runtime/locations.ts";
import { storeDigest } from "../store/manifest.ts";

/** The code that turns criteria and stored certificates into verdicts, under generator/. */
const CHECKING_CODE = [
  "engine/kernel",
  "engine/decision/cheap.ts",
  "engine/decision/solve.ts",
  "ranges",
  "store",
  "census",
];

/** A hash of the store and the code that checks it, and of any `moreCode`, for saved verdicts. */
export function verdictsVersion(store: string | undefined, ...moreCode: string[]): string {
  const hash = createHash("sha256").update(storeDigest(store));
  for (const name of [...CHECKING_CODE, ...moreCode]) {
    for (const path of sourcesAt(packagePath("generator", name))) hash.update(readFileSync(path));
  }
  return hash.digest("hex");
}

function sourcesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return Array.from(filesUnder(path), (file) => join(path, file));
}
