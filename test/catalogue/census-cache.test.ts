import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { loadCatalogue } from "../../generator/catalogue/catalogue.ts";
import { cachedCensus } from "../../generator/census/cache.ts";
import { runCensus } from "../../generator/census/run.ts";
import { censusIndex } from "../../generator/ranges/enumerations.ts";
import { scratchFile, scratchFolder } from "../scratch.ts";

// A real census takes too long to repeat here; `monoids census` is run on its own in CI.
vi.mock("../../generator/census/run.ts");

const ROUTES = {
  "baaaaaaaba-aaaaaaaaa": "completion",
  "baaaaaabaa-aaaaaaaaa": "windows",
  "baaaaabaaa-aaaaaaaaa": "backtracking",
  "baaaabaaaa-aaaaaaaaa": "unsolved",
};

beforeEach(() => {
  vi.stubEnv("MONOIDS_CACHE", scratchFolder());
  const members = Array(261_632).fill(0);
  Object.keys(ROUTES).forEach((label, i) => (members[censusIndex(label)] = i));
  const outcomes = Object.values(ROUTES).map((route) => ({ route }));
  runCensus.mockReset().mockResolvedValue({ members, outcomes });
});

test("the census is run again only when the store changes", async () => {
  const store = scratchFolder();
  await cachedCensus({ store });
  expect((await cachedCensus({ store })).outcomes).toHaveLength(4);
  expect(runCensus).toHaveBeenCalledTimes(1);
  appendFileSync(join(store, "00.txt"), "\n");
  await cachedCensus({ store });
  expect(runCensus).toHaveBeenCalledTimes(2);
});

test("the census does without a cache that cannot be written", async () => {
  vi.stubEnv("MONOIDS_CACHE", scratchFile(""));
  expect((await cachedCensus({ store: scratchFolder() })).outcomes).toHaveLength(4);
});

test("the default catalogue has the named, the short and the hard", async () => {
  const { has, labels } = await loadCatalogue("default", { store: scratchFolder() });
  expect(Object.keys(ROUTES).map(has)).toEqual([false, true, false, true]);
  expect(["bababbbabba-a", "aaaaaaaaaa-1-2", "ab-1"].map(has)).toEqual([true, true, true]);
  expect(new Set(labels).size).toBe(labels.length);
});
