import { expect, test } from "vitest";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { SPELLINGS } from "../engine/notation/spellings.ts";
import { scratchFile } from "../scratch.ts";
import { monoids } from "./monoids.ts";

const labelsIn = (stdout) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).label);
const solveFile = (input) =>
  monoids(["solve", "--file", "-", "--json", "--effort=0", "-j1"], { input });

test("every spelling is read in a list, with no note", async () => {
  const { stdout, stderr } = await solveFile(SPELLINGS.map(([text]) => text).join("\n"));
  expect(stderr).not.toMatch(/note|error/);
  expect(labelsIn(stdout)).toEqual(SPELLINGS.map(([, plain]) => labelOf(parsePresentation(plain))));
});

test.each([
  ["solve", "aA=a"],
  ["equal", "aA=a", "a", "a"],
  ["structure", "aA=a", "--effort=0"],
  ["collatz", "aA=a", "a", "a"],
  ["conjugate", "aA=a", "a", "a"],
  ["hyperbolic", "aA=a"],
  ["shortest", "aA=a", "a"],
  ["export", "aA=a", "--format=gap"],
  ["isomorphic", "ab=a", "aA=a"],
])("%s notes a doubtful reading once, on standard error", async (...args) => {
  const { status, stdout, stderr } = await monoids(args);
  expect(status).toBe(0);
  expect(stderr.match(/^note: .*/gm)).toEqual([expect.stringContaining(`"A" and "a"`)]);
  expect(stdout).not.toContain("note:");
});

test("notes on a file name their lines, and do not flood", async () => {
  const { stdout, stderr } = await solveFile(`ab=1\n${"ab=e\n".repeat(50)}#3 ab=ba, aa=1\n`);
  expect(labelsIn(stdout)).toHaveLength(51);
  expect(stderr).toMatch(/standard input, line 2: "e" is read as a generator/);
  expect(stderr.match(/^note: /gm)).toHaveLength(21);
});

test("a file of questions may have a header, numbers and quoted cells", async () => {
  const input = `Presentation\tx\ty\n# comment\n#1 ab=1\tab\tIdWord\n"<a,b|ab=e>"\t"ba"\t1\n`;
  const { stdout, stderr } = await monoids(["equal", "--file", "-"], { input });
  expect(stdout.match(/^\w+/gm)).toEqual(["equal", "different"]);
  expect(stderr.match(/^note: .*/gm)).toEqual([expect.stringContaining("line 4")]);
});

test.each([
  ["gap", "monoid.g"],
  ["kbmag", "monoid.kbmag"],
])("what export writes for %s is read as a list and as an argument", async (format, name) => {
  const { stdout: text } = await monoids(["export", "xyx=yxy", "--format", format]);
  expect(labelsIn((await solveFile(text)).stdout)).toEqual(["aba-bab"]);
  const answer = await monoids(["equal", scratchFile(text, name), "xyx", "yxy"]);
  expect(answer).toMatchObject({ stdout: expect.stringMatching(/^equal/), stderr: "" });
});

test("Sgp<…> is read by hyperbolic, and explained by solve", async () => {
  const { stdout } = await monoids(["hyperbolic", "Sgp<a, b, c | ab = c>", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({ kind: "semigroup", monoid: false, free: true });
  const { status, stderr } = await monoids(["solve", "Sgp<a, b, c | ab = c>"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("with an identity adjoined")]);
});

test("terminate reads ε as the empty word, takes unspaced words only as bare rules, and names its question", async () => {
  const terminate = (input) => monoids(["terminate", "-"], { input });
  const loop = await terminate("(RULES s -> ε, t t -> t s t)");
  expect(loop.stdout).toMatch(/^NO\n[^]*full string rewriting/);
  expect(loop.stderr).not.toContain("note");
  const { status, stderr } = await terminate("(RULES st -> ttss)");
  expect(status).toBe(2);
  expect(stderr).toMatch(/standard input: "st" may be one symbol or a word/);
  expect((await terminate("st -> ttss")).stdout).toMatch(/^NO/);
});
