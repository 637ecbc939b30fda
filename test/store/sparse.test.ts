import { appendFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { openParts } from "../../generator/census/parts.ts";
import { runCensus } from "../../generator/census/run.ts";
import { rangeOf } from "../../generator/ranges/ranges.ts";
import { openStore } from "../../generator/store/directory.ts";
import { storeFileName } from "../../generator/store/format.ts";
import { storeDigest } from "../../generator/store/manifest.ts";
import { monoids } from "../cli/monoids.ts";
import { scratchFolder } from "../scratch.ts";
import { searchedEntry, storeWith } from "./samples.ts";

/** Of the last two, which are beyond Rocq's range, the first round of search settles only EASY. */
const [SHORT, EASY, HARD] = ["baaba-a", "bbabaaaaabbba-abbba", "baaaaaaabaabaaba-a"];

test("pruning removes only what a recheck finds again, and leaves the census as it was", async () => {
  const labels = [SHORT, EASY, HARD];
  const store = storeWith([await searchedEntry(SHORT), await searchedEntry(EASY)]);
  storeWith([openStore().entry(HARD)], store);
  const before = await runCensus(labels, { store });
  expect(await monoids(["store", "prune", "--store", store])).toMatchObject({
    status: 0,
    stdout: "1 removed\n",
  });
  expect(labels.filter((label) => openStore(store).entry(label))).toEqual([SHORT, HARD]);
  expect(await runCensus(labels, { store })).toEqual(before);
  expect((await runCensus(labels, { store: storeWith([]) })).unsolved).toEqual([SHORT, HARD]);
});

test("a store has the same digest with its manifest and without, and an edit changes it", async () => {
  const store = storeWith([await searchedEntry(SHORT)]);
  const digest = storeDigest(store);
  const copy = storeWith([await searchedEntry(SHORT)]);
  rmSync(join(copy, "manifest.json"));
  expect(storeDigest(copy)).toBe(digest);
  appendFileSync(join(store, storeFileName(SHORT)), "ba-a\t{kind:special}\n");
  expect(storeDigest(store)).not.toBe(digest);
});

test("shards save their slices, and a whole run checks only the rest", async () => {
  const cache = scratchFolder();
  vi.stubEnv("MONOIDS_CACHE", cache);
  const [labels, options] = [rangeOf("length:8"), { store: storeWith([]), jobs: 1 }];
  const parts = (store = options.store) => openParts("job", store);
  const shard = (index) =>
    runCensus(labels, { ...options, parts: parts(), shard: { index, count: 3 } });
  const done = (await shard(1)).total + (await shard(3)).total;
  const [file] = readdirSync(join(cache, "rechecks"));
  appendFileSync(join(cache, "rechecks", file), "cut\tshort");

  async function newlyChecked(saved) {
    let total = 0;
    const save = (_, part) => (total += part.total);
    const census = await runCensus(labels, { ...options, parts: { ...saved, save } });
    expect(census).toEqual(await runCensus(labels, options));
    return total;
  }
  expect(done).toBeGreaterThan(0);
  expect(await newlyChecked(parts())).toBe(labels.length - done);
  expect(await newlyChecked(parts(storeWith([await searchedEntry(SHORT)])))).toBe(labels.length);
  parts().clear();
  expect(await newlyChecked(parts())).toBe(labels.length);
});
