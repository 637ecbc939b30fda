import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { auditStore } from "../../generator/store/audit.ts";
import { openStore } from "../../generator/store/directory.ts";
import { storeFileName } from "../../generator/store/format.ts";
import { censusLabels } from "../../generator/ranges/enumerations.ts";
import { contentsOf, searchedEntry, storeWith } from "../store/samples.ts";
import { scratchFile, scratchFolder } from "../scratch.ts";
import { untilWritten } from "../watch.ts";
import { monoids, startMonoids } from "./monoids.ts";

const SEARCH = ["store", "--catalogue", "census:5", "--effort", "1", "--searches", "completion"];

describe("store search", () => {
  test("gives one store for any number of workers or shards, and repeats no work", async () => {
    const [whole, base, merged] = [scratchFolder(), scratchFolder(), scratchFolder()];
    const first = await monoids([...SEARCH, "--store", whole, "--jobs", "2"]);
    expect(first).toMatchObject({ status: 0, stdout: expect.stringMatching(/^[1-9]\d* found/) });

    const parts = [scratchFolder(), scratchFolder()];
    for (const [i, out] of parts.entries()) {
      await monoids([...SEARCH, "--store", base, "--out", out, "--shard", `${i + 1}/2`, "-j", "1"]);
    }
    expect(readdirSync(base)).toEqual([]);
    expect((await monoids(["store", "merge", ...parts, "--store", merged])).status).toBe(0);
    expect(contentsOf(merged)).toEqual(contentsOf(whole));

    expect((await monoids([...SEARCH, "--store", merged])).stdout).toMatch(/^0 found/);
    expect(contentsOf(merged)).toEqual(contentsOf(whole));
  });

  test("with --small-overlap, stores a certificate that solve has no need of", async () => {
    const [store, label] = [scratchFolder(), "baaba-aaabba"];
    const search = ["store", "--catalogue", scratchFile(label), "--store", store, "-j1"];
    expect((await monoids(search)).stdout).toMatch(/^0 found; 0 unsolved/);
    expect((await monoids([...search, "--small-overlap"])).stdout).toMatch(/^1 found/);
    expect(openStore(store).entry(label).certificate.reductions).toEqual([]);
  });

  test("with --systems, seeks a complete system where none is known", async () => {
    const store = scratchFolder();
    const search = ["store", "--systems", "--effort", "1", "--store", store, "-j1"];
    const catalogue = ["--catalogue", scratchFile("ab=ba\nbaaababaaa=aaba")];
    expect((await monoids([...search, ...catalogue])).stdout).toMatch(/no known complete system/);
    expect(openStore(store).entry("ab-ba")).toBeUndefined();
    expect(openStore(store).entry("baaababaaa-aaba").rounds).toEqual({ systems: 1 });
  });

  test("records how far it went, and saves when it is interrupted", async () => {
    const store = scratchFolder();
    // The first of these takes several rounds, so the search goes on.
    const args = ["--catalogue", scratchFile("baaababaaa=aaba\nbaaba=a"), "--effort", "20"];
    const searches = ["--searches", "completion", "--store", store, "--jobs", "1"];
    const { child, ended } = startMonoids(["store", ...args, ...searches]);
    await untilWritten(store, child, () => openStore(store).entry("baaababaaa-aaba"));
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("saved") });
    expect(openStore(store).entry("baaba-a").kind).toBe("certificate");
    expect(openStore(store).entry("baaababaaa-aaba").rounds.completion).toBeGreaterThan(0);
  });
});

test("an update that is killed midway leaves the store whole, and can be run again", async () => {
  const labels = [...censusLabels(7)];
  const entries = (round) =>
    labels.map((label) => ({ kind: "searched", label, rounds: { completion: round } }));
  const [store, source] = [storeWith(entries(1)), storeWith(entries(2))];
  const [before, after] = [contentsOf(store), contentsOf(source)];
  const merge = ["store", "merge", source, "--store", store, "--jobs", "1"];

  const env = { NODE_OPTIONS: `--import=${import.meta.resolve("./killed-midway.mjs")}` };
  expect((await monoids(merge, { env })).stdout).toBe("");

  const left = contentsOf(store);
  expect([left["00.txt"], left["ff.txt"]]).toEqual([after["00.txt"], before["ff.txt"]]);
  for (const name of Object.keys(before)) expect([before[name], after[name]]).toContain(left[name]);
  const kinds = (await Array.fromAsync(auditStore(store, 1))).map(({ kind }) => kind);
  expect(kinds).toEqual(labels.map(() => "searched"));

  expect((await monoids(merge)).status).toBe(0);
  expect(contentsOf(store)).toEqual(after);
});

test("store merge takes the sound lines of solve --json, and names the others", async () => {
  const store = scratchFolder();
  const { certificate } = await searchedEntry("baaba=a");
  const input = [
    { presentation: "baaaba=a", certificate },
    { presentation: "baaba=a", certificate },
  ].map((line) => JSON.stringify(line));
  expect(
    await monoids(["store", "merge", "-", "--store", store], { input: input.join("\n") }),
  ).toEqual({
    status: 1,
    stdout: "1 merged\n",
    stderr: expect.stringContaining("rejected line 1: it is about baaba-a, not baaaba-a"),
  });
  expect([...openStore(store).entries()].map(({ label }) => label)).toEqual(["baaba-a"]);
});

test("store check and census name a damaged entry, and fail", async () => {
  const store = scratchFolder();
  writeFileSync(join(store, storeFileName("baaba-a")), "baaba-a\t{kind:special}\n");
  const check = await monoids(["store", "check", "--store", store]);
  expect(check).toMatchObject({ status: 1, stdout: expect.stringContaining("rejected baaba-a") });
  const census = await monoids(["census", "--catalogue", "census:5", "--json", "--store", store]);
  expect(census).toMatchObject({ status: 1, stderr: expect.stringContaining("entry baaba-a") });
  expect(JSON.parse(census.stdout).unsolved).toContain("baaba-a");
});
