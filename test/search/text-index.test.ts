import { readFileSync } from "node:fs";
import { beforeEach, expect, test, vi } from "vitest";
import { passagesIn } from "../../generator/pages/passages.ts";
import { writeSearchIndex } from "../../generator/site/search-index.ts";
import { openIndex } from "../../src/search/pagefind.ts";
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

/** Pagefind fetches its files, and here they come from the disk. */
beforeEach(() => {
  vi.stubGlobal("fetch", async (address) => new Response(readFileSync(address.split("?")[0])));
  return () => vi.unstubAllGlobals();
});

async function indexOf(count) {
  const pages = Array.from({ length: count }, (_, n) => ({
    slug: `p${n}`,
    record: { title: `P${n}`, text: TAGS[n % 3], names: [] },
  }));
  await writeSearchIndex(at(), FIXED, { pages: () => pages }, 7);
  const data = read("index.json");
  const pagefind = await import(/* @vite-ignore */ at("pagefind/pagefind.js"));
  const find = await openIndex(
    pagefind,
    `${at("pagefind")}/`,
    data.prose.length + data.groups.length,
  );
  return { pages, index: new TextIndex(data, find) };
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

test("prose is ranked alike for any number of monoid pages", async () => {
  const placesWith = async (count) =>
    placesOf(await (await indexOf(count)).index.search("Hopfian"));
  const [few, many] = [await placesWith(0), await placesWith(3000)];
  expect(few[0]).toBe("glossary/#hopfian");
  expect(many).toEqual(few);
});

test.each(["Hopfian", "Torsion"])("%s finds just the monoids that have that tag", async (tag) => {
  const { pages, index } = await indexOf(40);
  const listed = index.data.lists.flatMap(read).map(([slug]) => slug);
  const found = (await index.search(tag)).groups.flatMap((x) =>
    listed.slice(x.first, x.first + x.count),
  );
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
])("%s finds %s alone", async (text, place) => {
  expect(placesOf(await (await indexOf(0)).index.search(text))).toEqual([place]);
});

test.each([
  ["bicylic", "bicyclic"],
  ["Lalement", "Lallement"],
  ["Adain properties", "Adian properties"],
  ["Shutzenburger", "Schützenberger"],
  ["Dhen function", "Dehn function"],
  ["groupoid", undefined],
  ["bicylic zebra", undefined],
])("%s finds nothing, and suggests %s", async (text, suggestion) => {
  const { index } = await indexOf(0);
  expect((await index.search(text)).prose).toEqual([]);
  expect(await index.respelt(text)).toBe(suggestion);
});
