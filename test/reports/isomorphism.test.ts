import { expect, test } from "vitest";
import recorded from "../../content/isomorphisms.json";
import { labelsByLength } from "../../generator/ranges/enumerations.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { classify } from "../../generator/engine/structure/isomorphism/classify.ts";
import { classFinder, sameMonoids } from "../../generator/catalogue/isomorphisms/classes.ts";
import { nameMonoid } from "../../generator/pages/isomorphism.ts";
import { isomorphismOf } from "../../generator/reports/isomorphism/report.ts";
import { readRecord, writeRecord } from "../../generator/catalogue/isomorphisms/record.ts";

test("every recorded map passes the checker", () => {
  for (const { label, others } of new Set(readRecord(recorded).values()))
    expect(sameMonoids(parsePresentation(label)), label).toHaveLength(others.length);
});

test("the record has the classes that the search finds", () => {
  const labels = [...labelsByLength(7)];
  const classes = classify(labels, {});
  const firsts = (record) => labels.map((label) => record[label]?.split(" ", 2));
  expect(firsts(writeRecord(classes))).toEqual(firsts(recorded));
  expect(classes.flatMap(({ undecided }) => undecided)).toEqual([]);
});

test("a damaged record loses an entry, and claims nothing false", () => {
  const find = classFinder({ "baba-a": "baa-a same aa,b ba,b", "bbaa-a": "baa-a same a,b a,b" });
  expect(find(parsePresentation("baa=a"))).toEqual([{ label: "baba-a", mirrored: false }]);
  expect(find(parsePresentation("aab=a"))).toEqual([{ label: "baba-a", mirrored: true }]);
  expect(find(parsePresentation("bbaa=a"))).toEqual([]);
});

test("mirror images are told from isomorphic monoids", () => {
  const report = isomorphismOf(parsePresentation("aab=1"), parsePresentation("abb=1"));
  expect(report).toMatchObject({ answer: "not-isomorphic", mirror: { answer: "isomorphic" } });
  expect(report.explanation).toContain("They are mirror images");
});

test.each([
  ["a=1", "the trivial monoid"],
  ["<a,b,c | ab=c>", "the free monoid of rank 2"],
  ["cb=1", "the bicyclic monoid"],
  ["ababa=1", "the infinite cyclic group"],
  ["abbcab=1", "the free group of rank 2"],
  ["abbaab=1", "the Baumslag–Solitar group BS(1, −2)"],
  ["abba=1", "the Baumslag–Solitar group BS(1, −1), the group of the Klein bottle"],
  ["ab=bba", "the Baumslag–Solitar monoid BS(1, 2)"],
  ["aabba=1", "the group of the (2, 3) torus knot, the trefoil"],
  ["aabbaaabb=1", "the group of the (2, 5) torus knot"],
  ["bbbb=aaa", "a submonoid of the group of the (3, 4) torus knot"],
  ["(aba)^2=1", "the free product of the cyclic group of order 2 and the infinite cyclic group"],
  ["<a,b,c | baa=a>", "the free product of the monoid baa-a and the free monoid of rank 1"],
  ["aaa=aa", "the monogenic monoid of index 2 and period 1"],
  ["aabb=1", undefined],
  ["aa=bbbb", undefined],
  ["baaba=a", undefined],
])("%s is %s", (text, name) => {
  expect(nameMonoid(parsePresentation(text))?.text).toBe(name);
});

test.each([
  ["ba=a", "baa=a", "without-atoms", "set equal to 1: infinitely many for the first, but 2"],
  [
    "<a,b,c|abaaba=a>",
    "<a,b,c|aababa=a>",
    "local-units",
    "so compare those. The number of local units",
  ],
])("%s differs from %s by %s", (x, y, reason, sentence) => {
  const report = isomorphismOf(parsePresentation(x), parsePresentation(y));
  expect(report).toMatchObject({ answer: "not-isomorphic", reason });
  expect(report.explanation).toContain(sentence);
});
