import { expect, test } from "vitest";
import { monoids } from "./monoids.ts";

const json = async (...args) => JSON.parse((await monoids([...args, "--json"])).stdout);

test.each([
  [["shortest", "xy = y^2x", "y^8 x^3"], "xxxy"],
  [["shortest", "ab = 1", "a^2b^2"], "1"],
  [["shortest", "aba = bab", "(bab)^9", "--max-steps", "10"], "unknown"],
  [["isomorphic", "baba = a", "yxx = x"], "isomorphic"],
  [["isomorphic", "aab = 1", "abb = 1"], "not-isomorphic"],
  [["isomorphic", "baaaba = a", "baabbaba = a", "--max-steps", "1000"], "unknown"],
  [["inverse", "aabbaabab = 1", "a^-1 a", "1"], "equal"],
  [["inverse", "ab = 1", "a^-1 a", "1"], "different"],
  [["inverse", "aabbaabab = 1", "a^-1 a", "1", "--max-steps", "10"], "unknown"],
])("%j answers %s in its first field", async (args, answer) => {
  const { status, stdout } = await monoids(args);
  expect([status, stdout.split("\t")[0]]).toEqual([0, answer]);
});

test("--json gives the evidence in the user's letters", async () => {
  expect(await json("shortest", "<t, s | st = ts>", "st")).toMatchObject({
    answer: "ts",
    derivation: [{ at: 0, forward: true }],
    rules: [["st", "ts"]],
  });
  expect(await json("isomorphic", "abab = a", "yxx = x")).toMatchObject({
    answer: "not-isomorphic",
    reason: "cancellative",
    mirror: { answer: "isomorphic", maps: { forward: { a: "xx", b: "y" } } },
  });
  expect(await json("inverse", "xy = 1", "x^-1", "y")).toMatchObject({
    x: "x^-1",
    answer: "equal",
    sites: [[{ after: 0, path: "x^-1" }], [{ after: 0, path: "y" }]],
  });
});

test("a catalogue is divided into classes", async () => {
  const { stdout, stderr } = await monoids(["isomorphic", "--catalogue", "length:5"]);
  expect(stdout.split("\n")).toContain("baa-a baba-a");
  expect(stderr).toContain("Pairs of classes unknown: 0.");
});

test.each([
  [["shortest", "ab = 1", "c"], /"c" is not among the generators/],
  [["isomorphic", "ab = 1"], /give two presentations/],
  [["isomorphic", "ab = 1", "ab = 1", "--maps"], /--maps needs --catalogue/],
  [["inverse", "ab = ba", "a", "b"], /one side must be 1/],
  [["inverse", "ab = 1", "a", "b'"], /second word: write an inverse as a\^-1/],
])("bad input %j exits with 2", async (args, message) => {
  const { status, stdout, stderr } = await monoids(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
