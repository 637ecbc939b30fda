import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { digest } from "../../generator/runtime/digest.ts";
import { filesUnder } from "../../generator/runtime/files.ts";

/** A folder that lasts for the tests of one file, as a function that gives paths inside it. */
export function useScratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "monoids-test-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...parts) => join(folder, ...parts);
}

/** A hash of each file under `folder`, by path. */
export function contentsOf(folder) {
  const hash = (file) => [file, digest(readFileSync(join(folder, file)))];
  return Object.fromEntries(Array.from(filesUnder(folder), hash));
}
