import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../runtime/files.ts";
import { packagePath } from "../runtime/locations.ts";
import { storeDigest } from "../store/manifest.ts";
import { digest } from "../runtime/digest.ts";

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
  const names = [...CHECKING_CODE, ...moreCode];
  return digest(
    storeDigest(store),
    ...names.flatMap((name) => sourcesAt(packagePath("generator", name))),
  );
}

function sourcesAt(path: string): Buffer[] {
  if (!statSync(path).isDirectory()) return [readFileSync(path)];
  return Array.from(filesUnder(path), (file) => readFileSync(join(path, file)));
}
