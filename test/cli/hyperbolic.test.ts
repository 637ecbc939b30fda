import { expect, test } from "vitest";
import { FREE_SEMIGROUP } from "../../src/tools/hyperbolic/examples.ts";
import { monoids } from "./monoids.ts";

const json = async (args, options?) =>
  JSON.parse((await monoids(["hyperbolic", ...args, "--json"], options)).stdout);

test("the structure of a presentation gives the same answers when it is read as a file", async () => {
  const report = await json(["ab = 1", "ba", "baaa"]);
  const answers = {
    ...{ kind: "monoid", hyperbolic: true, monoid: true, group: false, commutative: false },
    ...{ completelySimple: false, clifford: false, free: false },
  };
  expect(report).toMatchObject({
    ...answers,
    assumes: null,
    system: ["ab → 1"],
    words: { product: "baaa", equal: false, R: true, L: false, H: false },
  });
  expect(await json(["-"], { input: report.structure })).toMatchObject(answers);
});

test("a semigroup presentation is free as a semigroup, and its file says so", async () => {
  const { stdout: input } = await monoids(["hyperbolic", "ab = c", "--semigroup", "--structure"]);
  const { stdout } = await monoids(["hyperbolic", "-"], { input });
  expect(stdout).toMatch(/^monoid +no /m);
  expect(stdout).toMatch(/^free semigroup +yes +.*it is the free semigroup on a, b$/m);
});

test("every answer from a grammar says what it assumes, and none from a table or a relation", async () => {
  const input = FREE_SEMIGROUP.replace("b U b", "b U b | a b a a b a b #2 b b a b b a b");
  const [heading, ...rows] = (await monoids(["hyperbolic", "-", "a", "b"], { input })).stdout
    .trim()
    .split(/\n+/);
  expect(heading).toMatch(/^If the file's grammar is the multiplication table/);
  expect(rows).toEqual(Array(11).fill(expect.stringContaining("if the grammar is right")));
  expect(await json(["-"], { input })).toMatchObject({
    assumes: expect.stringContaining("multiplication table"),
    reasons: { free: expect.stringMatching(/^if the grammar is right/) },
  });
  const table = "format: word-hyperbolic 1\nletters: a\ntable:\n  a";
  expect((await json(["-"], { input: table })).assumes).toBeNull();
});

test("without a structure every property is null, with a reason", async () => {
  expect(await json(["ab = ba"])).toMatchObject({
    ...{ hyperbolic: null, monoid: null, group: null, free: null, structure: null },
    reasons: { group: expect.stringContaining("no confluent monadic system") },
  });
});

test.each([
  [["-"], "format: word-hyperbolic 1\nletters: a\ntable:\n  b", "standard input, line 4, column 3"],
  [["missing.whs"], "", "missing.whs: "],
  [["ab = 1", "a", "ac"], "", `second word: "c" is not among`],
])("bad input %j exits with 2", async (args, input, message) => {
  const { status, stdout, stderr } = await monoids(["hyperbolic", ...args], { input });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});
