import { expect, test } from "vitest";
import { Vocabulary } from "../../generator/site/vocabulary.ts";
import { respelt, unknownWords } from "../../src/search/spelling.ts";

const vocabulary = new Vocabulary();
vocabulary.add("The bicyclic monoid is decidable. Bicyclic? bicyclic! L. Zhang, Lallement, Adian");
vocabulary.add("Schützenberger's group property");
const known = vocabulary.list();

test.each([
  ["bicylic", "bicyclic"],
  ["Lalement", "Lallement"],
  ["Adain monoids", "Adian monoids"],
  ["Shutzenburger", "Schützenberger"],
  ["groupoid", undefined],
  ["bicylic zebra", undefined],
])("%s is unknown, and suggests %s", (text, suggestion) => {
  expect(unknownWords(text, known)).not.toEqual([]);
  expect(respelt(text, known)).toBe(suggestion);
});

test.each(["bicy", "ZHANG", "monoids", "decidability", "properties", "Schutzenberger", "C(4)"])(
  "%s is no misspelling",
  (text) => expect(unknownWords(text, known)).toEqual([]),
);
