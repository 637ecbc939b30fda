import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeWithFolders } from "../../generator/runtime/files.ts";
import { cachedFolder } from "../../generator/site/cache.ts";
import { digest } from "../../generator/runtime/digest.ts";
import { scratchFolder } from "../scratch.ts";

test("the cache prunes its own old folders, and nobody else's files", async () => {
  const cache = scratchFolder();
  vi.stubEnv("MONOIDS_CACHE", cache);
  const names = ["notes.txt", "thesis", ...Array.from({ length: 8 }, (_, i) => digest(i))];
  for (const [age, name] of names.entries()) {
    writeWithFolders(join(cache, "pages", name, "file"), "");
    utimesSync(join(cache, "pages", name), age, age);
  }
  await cachedFolder("pages", digest("new"), async () => undefined);
  expect(readdirSync(join(cache, "pages")).sort()).toEqual(
    ["notes.txt", "thesis", ...names.slice(-4), digest("new")].sort(),
  );
});
