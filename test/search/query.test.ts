import { expect, test } from "vitest";
import { readQuery } from "../../src/search/query.ts";

test.each([
  "baaba=a",
  "b a^2 b a = a",
  "ba²ba = a",
  "baaba -> a",
  "<x,y | yxxyx=x>",
  "$\\langle a,b \\mid ba^{2}ba = a \\rangle$",
  "baaba-a",
  " yxxyx-x ",
])("%s is a presentation", (text) => {
  expect(readQuery(text)).toMatchObject({ kind: "presentation", label: "baaba-a", notes: [] });
});

test.each([
  ["baaba = a", true],
  ["<b, a | a = baaba>", true],
  ["abaab = a", false],
  ["abbab = b", false],
  ["abbab-b", false],
  ["yxxyx = x", false],
])("whether %s has the words of its entry is %s", (text, isAsEntry) => {
  expect(readQuery(text)).toMatchObject({ label: "baaba-a", isAsEntry });
});

test("a label on many letters is a presentation", () => {
  expect(readQuery("abcdefg-1")).toMatchObject({ kind: "presentation", label: "abcdefg-1" });
});

test.each(["bicyclic", "cycle-free", "Knuth–Bendix", "self-overlap free", "C(4)", "Adian's"])(
  "%s is text",
  (text) => expect(readQuery(text)).toEqual({ kind: "text" }),
);

test.each([
  ["ab = ba = 1", "a second relation"],
  ["ab^-1 = 1", "no inverses"],
  ["<a | ab = 1>", `"b" is not among the generators`],
  ["a^99999 = 1", "more than 10,000 letters"],
  ["<a,b | ab>", `no "=" was found`],
])("%s gets the parser's message", (text, message) => {
  expect(readQuery(text)).toEqual({ kind: "malformed", message: expect.stringContaining(message) });
});
