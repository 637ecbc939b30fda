import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { passagesIn } from "../../generator/pages/passages.ts";
import { writeSearchIndex } from "../../generator/site/search-index.ts";
import { TextIndex } from "../../src/search/text-index.ts";
import { useScratch } from "../site/scratch.ts";

const at = useScratch();
const read = (name) => JSON.parse(readFileSync(at("data/search", name), "utf8"));

const FIXED = Object.entries({
  "glossary/": `<h1>Glossary</h1><div id="hopfian" data-search-entry="Hopfian">Onto, then one-to-one.</div>`,
  "methods/one/": `<h1>One</h1>The bicyclic monoid is Hopfian.<h2 id="names">Names</h2>
    Lallement, Adian, Schützenberger’s property of a Dehn function.`,
  "methods/two/": "<h1>Two</h1>This one is not Hopfian, but it is decidable.",
}).map(([path, html]) => ({ path, html: `<main>${html}</main>` }));

const TAGS = ["Hopfian.", "Torsion.", "Hopfian. Torsion."];

function indexOf(count) {
  const pages = Array.from({ length: count }, (_, n) => ({
    slug: `p${n}`,
    record: { title: `P${n}`, text: TAGS[n % 3], names: [] },
  }));
  writeSearchIndex(at(), FIXED, { pages: () => pages }, 7);
  return { pages, index: new TextIndex(read("index.json")) };
}

const placesOf = ({ prose }) => prose.map(({ path, id }) => (id ? `${path}#${id}` : path));

test("HTML is cut at headings, with words whole and blocks apart", () => {
  const html = `<h1>One</h1><p><em>Non</em>-Hopfian &lt;&#39;a<sup>2</sup></p><p>next</p>
    <div data-search-ignore><div></div><h2 id="no">No</h2></div><h2 id="b">Two</h2>more<br>text`;
  expect(passagesIn(html)).toEqual([
    { title: "One", text: "Non-Hopfian <'a^2 next" },
    { id: "b", title: "Two", text: "more text" },
  ]);
});

test("prose is ranked alike for any number of monoid pages", () => {
  const [few, many] = [0, 3000].map((count) => placesOf(indexOf(count).index.search("Hopfian")));
  expect(few[0]).toBe("glossary/#hopfian");
  expect(many).toEqual(few);
});

test.each(["Hopfian", "Torsion"])("%s finds just the monoids that have that tag", (tag) => {
  const { pages, index } = indexOf(40);
  const listed = index.data.lists.flatMap(read).map(([slug]) => slug);
  const found = index.search(tag).groups.flatMap((x) => listed.slice(x.first, x.first + x.count));
  const tagged = pages.filter(({ record }) => record.text.includes(tag));
  expect(found.sort()).toEqual(tagged.map(({ slug }) => slug).sort());
});

test.each([
  ["non-Hopfian", "methods/two/"],
  ["decidability", "methods/two/"],
  ["bicy", "methods/one/"],
  ["bicyclic semigroups", "methods/one/"],
  ["what is a bicyclic monoid?", "methods/one/"],
  ["SCHUTZENBERGER's properties", "methods/one/#names"],
])("%s finds %s alone", (text, place) => {
  expect(placesOf(indexOf(0).index.search(text))).toEqual([place]);
});

test.each([
  ["bicylic", "bicyclic"],
  ["Lalement", "Lallement"],
  ["Adain properties", "Adian properties"],
  ["Shutzenburger", "Schützenberger"],
  ["Dhen function", "Dehn function"],
  ["groupoid", undefined],
  ["bicylic zebra", undefined],
])("%s finds nothing, and suggests %s", (text, suggestion) => {
  const { index } = indexOf(0);
  expect(index.search(text).prose).toEqual([]);
  expect(index.respelt(text)).toBe(suggestion);
});
