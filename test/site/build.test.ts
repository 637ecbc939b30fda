import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { loadCatalogue } from "../../generator/catalogue/catalogue.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { pageFolder, readStamp } from "../../generator/site/page-folder.ts";
import { untilWritten } from "../watch.ts";
import { deadLinks } from "./dead-links.ts";
import { build, fixtureEnv, LAUNCHER, run, succeed } from "./run.ts";
import { contentsOf, useScratch } from "./scratch.ts";

const at = useScratch();
const env = await fixtureEnv();
const monoids = (...args) => run(process.execPath, [LAUNCHER, ...args], { env });
const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });

const NOTE = "{1+1} <b>x</b> $y$ *z* `w` [v](u) &amp; \\";
const LONG = "a^300 b = b a^200";
const ROWS = [
  ["presentation", "name", "note"],
  ["ab=1", "", ""],
  ["baaba=a", "", ""],
  ["aaab=bba", "Café <i>", NOTE],
  ["ab=ba", "", ""],
  ["abab=1", "", ""],
  [LONG, "", ""],
];
const table = (rows, separator = ",") => rows.map((row) => row.join(separator));
const labelFor = (text) => labelOf(parsePresentation(text));

function save(name, data) {
  writeFileSync(at(name), data);
  return at(name);
}

function copyOfSite(name) {
  cpSync(at("site"), at(name), { recursive: true });
  return at(name);
}

let catalogue, site;

beforeAll(async () => {
  catalogue = save("catalogue.csv", table(ROWS).join("\n"));
  await build(catalogue, at("site"));
  site = contentsOf(at("site"));
});

test("only what the catalogue lists has a page, and no link is dead", () => {
  expect(readdirSync(at("site/m"))).toHaveLength(6);
  expect(site).toHaveProperty(["m/baaba-a/adian.ari"]);
  expect(site).toHaveProperty(["pagefind/pagefind.js"]);
  expect(deadLinks(at("site"))).toEqual([]);
});

test("a label too long for a file name has a page", () => {
  expect(readStamp(pageFolder(at("site"), labelFor(LONG))).files).toHaveProperty(["index.html"]);
});

test("a name and a note stay text", () => {
  const html = readFileSync(at("site/m", labelFor("aaab=bba"), "index.html"), "utf8");
  const text = html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");
  expect(text.replaceAll("&amp;", "&")).toContain(NOTE);
  expect(text).toContain("Café <i>");
});

test.each([
  ["UTF-16, tabs and CRLF", Buffer.from(`\ufeff${table(ROWS, "\t").join("\r\n")}\r\n`, "utf16le")],
  [
    "Windows-1252, semicolons and a title",
    Buffer.from(
      [
        "My monoids;;",
        "",
        ...table(
          ROWS.map((row) => row.map((cell) => `"${cell}"`)),
          ";",
        ),
      ].join("\n"),
      "latin1",
    ),
  ],
])("a catalogue saved with %s gives the same site", async (name, data) => {
  await build(save(`${name}.csv`, data), at(name));
  expect(contentsOf(at(name))).toEqual(site);
});

test("a bad line is named, and the old site stays whole", async () => {
  const bad = save("bad.txt", "ab=1\n\naa=b=c\n");
  expect(await monoids("build", "--catalogue", bad, "--out", at("site"))).toEqual(
    refusal("line 3"),
  );
  expect(contentsOf(at("site"))).toEqual(site);
  expect(existsSync(at(".site.building"))).toBe(false);
});

test("a write that fails is named, and the old site stays whole", async () => {
  const args = [LAUNCHER, "build", "--catalogue", catalogue, "--out", copyOfSite("full")];
  const script = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, ...args];
  expect(await run("sh", script, { env })).toEqual(refusal("larger than the system allows"));
  expect(contentsOf(at("full"))).toEqual(site);
});

describe("a rebuild", () => {
  test("keeps unchanged pages, and mends a damaged one", async () => {
    const out = copyOfSite("again");
    const { mtimeMs } = statSync(at("again/m/ab-1/index.html"));
    rmSync(at("again/m/baaba-a/adian.ari"));
    expect(await build(catalogue, out)).toContain("1 rendered, 5 unchanged");
    expect(statSync(at("again/m/ab-1/index.html")).mtimeMs).toBe(mtimeMs);
    expect(contentsOf(out)).toEqual(site);
  });

  test("of a changed catalogue equals a first build of it", async () => {
    const rows = [...ROWS.filter(([text]) => text !== "baaba=a"), ["aa=1", "", "new"]];
    const changed = save("changed.csv", table(rows).join("\n"));
    await build(changed, copyOfSite("changed"));
    await build(changed, at("first"));
    expect(contentsOf(at("changed"))).toEqual(contentsOf(at("first")));
  });
});

test("a killed build leaves the old site, and the next one resumes", async () => {
  const out = copyOfSite("killed");
  const args = [LAUNCHER, "build", "--catalogue", "census:3", "--out", out, "--jobs", "1"];
  const { labels } = await loadCatalogue("census:3");
  const third = pageFolder(at(".killed.building/draft"), labels[2]);
  mkdirSync(dirname(third), { recursive: true });
  const child = spawn(process.execPath, args, { stdio: "ignore", env });
  await untilWritten(dirname(third), child, () => readStamp(third));
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(contentsOf(out)).toEqual(site);

  const [, unchanged] = /(\d+) unchanged/.exec(await build("census:3", out, "--jobs", "2"));
  expect(Number(unchanged)).toBeGreaterThanOrEqual(3);
  expect(readdirSync(at("killed/m")).sort()).toEqual(labels.toSorted());
  expect(deadLinks(out)).toEqual([]);
});

describe("shards", () => {
  const shards = [3, 1, 2].map((index) => at(`shard-${index}`));
  const merge = (...folders) => monoids("merge", ...folders, "--out", at("refused"));

  beforeAll(() =>
    Promise.all(shards.map((out) => build(catalogue, out, "--shard", `${out.at(-1)}/3`))),
  );

  test("built at once and merged, give the same files as one build", async () => {
    await succeed(process.execPath, [LAUNCHER, "merge", ...shards, "--out", at("merged")], { env });
    expect(contentsOf(at("merged"))).toEqual(site);
  });

  test("that are not one whole build are refused", async () => {
    await build(save("other.txt", "ab=1"), at("other"), "--shard", "2/3");
    expect(await merge(shards[0], shards[1])).toEqual(refusal("missing: 2"));
    expect(await merge(...shards, shards[0])).toEqual(refusal("both shard 3/3"));
    expect(await merge(shards[0], shards[1], at("other"))).toEqual(refusal("different catalogue"));
    await build(save("other.txt", "ab=1"), at("lean"), "--shard", "2/3", "--lean");
    expect(await merge(shards[0], shards[1], at("lean"))).toEqual(
      refusal("with and without --lean"),
    );
    expect(await merge(at("site"))).toEqual(refusal("--shard"));
    expect(existsSync(at("refused"))).toBe(false);
  });
});
