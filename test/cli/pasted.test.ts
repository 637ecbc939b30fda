import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { settle } from "../../generator/engine/decision/systems/own.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { CLEAR, DOUBTFUL } from "../engine/notation/pasted.ts";
import { scratchFolder } from "../scratch.ts";
import { monoids } from "./monoids.ts";

const FILES = {
  "lettered-list.txt": "a. aba = bab\nb. ab = 1\nc. baa = a\n",
  "indexed-generators.g":
    "free := FreeMonoid(2);\nx := GeneratorsOfMonoid(free);\nunit := Identity(free);\nm := free / [[x[1]*x[2], unit]];\n",
  "questions.csv": "x,y,presentation,note\nab,ba,ab=1,bicyclic\nabaab,babab,aba=bab,braids\n",
  "catalogue.json": `[{"presentation": "aba = bab", "name": "Braids"}, {"presentation": "ab = 1"}]`,
  "bs-1": "ab = b^2 a\n",
  "ab-1": "aa = a\n",
  braid: "# Three strands\naba = bab\n",
};

/** Runs a command in a folder that has `FILES`. */
async function run(args, input = "") {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const { status, stdout, stderr } = await monoids(args, { cwd, input });
  return { status, stdout, stderr, notes: stderr.match(/^note: .*/gm) ?? [] };
}

async function solve(args, input) {
  const { stdout, notes } = await run(["solve", ...args, "--json", "--effort=0", "-j1"], input);
  return { labels: Array.from(stdout.matchAll(/"label":"(.*?)"/g), ([, label]) => label), notes };
}

const labelIn = (text) => labelOf(parsePresentation(text));
const matching = (patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("a list gives each pasted line its monoid, and a note only if it is doubtful", async () => {
  for (const rows of [CLEAR, DOUBTFUL.slice(0, 20), DOUBTFUL.slice(20)]) {
    expect(await solve(["--file", "-"], rows.map(([text]) => text).join("\n"))).toEqual({
      labels: rows.map(([, plain]) => labelIn(plain)),
      notes: matching(rows.flatMap(([, , note]) => note ?? [])),
    });
  }
});

test.each([
  [["δεδ = εδε"], ["aba=bab"], [/"ε" is read as a generator/]],
  [["ab", "=", "ba", "in", "M"], ["ab=ba"], [/"in M" is left out/]],
  [
    ["--file", "lettered-list.txt"],
    ["aba=bab", "ab=1", "baa=a"],
    [/1: "a/, /2: "b/, /3: "c/],
  ],
  [["--file", "catalogue.json"], ["aba=bab", "ab=1"], []],
  [["indexed-generators.g"], ["ab=1"], []],
  [["braid"], ["aba=bab"], []],
  [["bs-1"], ["ab=bba"], [/read as the file of that name; for the monoid, write ab-1/]],
  [["ab-1"], ["ab=1"], [/for the file, write \.\/ab-1/]],
  [["./ab-1"], ["aa=a"], []],
])("solve %j reads %j", async (args, plain, notes) => {
  expect(await solve(args)).toEqual({ labels: plain.map(labelIn), notes: matching(notes) });
});

test("what solve --json prints is a catalogue", async () => {
  const { stdout } = await run(["solve", "--file", "catalogue.json", "--json", "-j1"]);
  expect(await solve(["--file", "-"], stdout)).toEqual({ labels: ["aba-bab", "ab-1"], notes: [] });
});

test.each([
  [["equal", "C.C.C.C == Self", "C.C.C.C.C", "C"], ["equal"], []],
  [["equal", "ﬀg = gf", "ffg", "gf"], ["equal"], []],
  [["equal", "aba=bab", "𝑎𝑏𝑎", "𝑏𝑎𝑏"], ["equal"], []],
  [
    ["equal", String.raw`<x,y | x \cdot y=e>`, String.raw`y \cdot x`, "e"],
    ["different"],
    [/^note: "e" is read as the empty word/, /second word: "e" is read as the empty word/],
  ],
  [["equal", "--file", "questions.csv"], ["different", "equal"], []],
  [["inverse", "aba−1", "b", "a^-2"], ["equal"], [/"-" is read as "=".*a\^-1/]],
  [["inverse", "aba−1b−1 = 1", "ab", "ba"], ["equal"], []],
  [["inverse", "a b a^-1 b^-1 = 1", "ab", "ba"], ["equal"], []],
  [["inverse", "[a,b] = 1", "ab", "ba"], ["equal"], [/\[x, y\] = x y x\^-1 y\^-1/]],
  [["isomorphic", "braid", "(i) xyx = yxy"], ["isomorphic"], [/"\(i\)" is left out/]],
  [["shortest", "braid", "e"], ["1"], [/"e" is read as the empty word/]],
])("%j answers %j", async (args, answers, notes) => {
  const result = await run(args);
  expect([result.stdout.match(/^\S+/gm), result.notes]).toEqual([answers, matching(notes)]);
});

test("equal reads the generators that a complete system adds, and spells them out", async () => {
  const [word] = (await settle(parsePresentation("aba=bab"), {})).completeSystem.definitions;
  const { stdout, notes } = await run(["equal", "aba=bab", "ca", `${word}a`]);
  expect(stdout).toMatch(/^equal\tThe relation is not needed/);
  expect(notes).toEqual([expect.stringContaining(`first word: it is read with c = ${word},`)]);
});

test.each([
  [["inverse", "Inv<x,y | >", "xy", "xyYXxy"], /"Y" is not among .* write y\^-1/],
  [["equal", "aba=bab", "az", "a"], /first word: "z" is not among the generators/],
  [["solve", "lettered-list.txt"], /line 2: a second presentation; solve --file reads a list/],
  [["solve", "my-list.txt"], /my-list\.txt: /],
])("%j is refused with its cause", async (args, message) => {
  expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
