// The CPU time and bytes that the Structure section adds to a page: npm run bench -- structure [PAGES]
import { CENSUS_SIZE, censusLabel } from "../../generator/catalogue/enumerations.ts";
import { openStore } from "../../generator/catalogue/store/directory.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { compileEntry } from "../../generator/pages/entry.ts";
import { joinBlocks } from "../../generator/pages/markup.ts";
import { structure } from "../../generator/pages/sections/structure.ts";
import { parseMdx } from "../../generator/pages/mdx.ts";

const pages = Number(process.argv[2] ?? 500);
const store = openStore();
const entries = [];
for (let i = 0; i < pages; i++) {
  const presentation = parsePresentation(censusLabel((i * 104_729) % CENSUS_SIZE));
  const subject = { presentation, names: [], mentions: [] };
  entries.push(await compileEntry(subject, { store: (label) => store.entry(label) }));
}

function timed(title, inputs, task) {
  inputs.forEach(task);
  const start = process.threadCpuUsage();
  const outputs = inputs.map(task);
  const { user, system } = process.threadCpuUsage(start);
  console.log(`${title}: ${((user + system) / 1000 / pages).toFixed(2)} ms a page`);
  return outputs;
}

const sections = timed("Computing", entries, structure);
const texts = sections.map(({ blocks }) => joinBlocks(blocks));
timed("Parsing the MDX", texts, (text) => parseMdx(text));

const kilobytes = (strings) => (strings.join("").length / 1000 / pages).toFixed(1);
const files = sections.flatMap(({ downloads }) => downloads.map(({ text }) => text));
console.log(`MDX: ${kilobytes(texts)} KB a page; downloads: ${kilobytes(files)} KB a page`);
const reports = sections.map(({ downloads }) => JSON.parse(downloads[0].text));
const kinds = Object.groupBy(reports, ({ growth, normalForms }) =>
  [growth, normalForms ? (normalForms.geodesic ? "exact" : "lower bound") : "no series"].join(", "),
);
for (const [kind, { length }] of Object.entries(kinds)) console.log(`${kind}: ${length}`);
