// npm run bench -- build [ten] [default] [scale] [stock] [--pages 3000,30000] [--jobs N]
import {
  appendFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { CENSUS_SIZE, censusLabel } from "../../generator/ranges/enumerations.ts";
import { seededRandom } from "../../generator/engine/search/random.ts";
import { deadLinks } from "../site/dead-links.ts";
import { copyProject } from "../site/project-copy.ts";
import { measure } from "./build/measure.ts";
import { measureStock } from "./build/stock.ts";

const PARTS = { ten, default: whole, scale, stock };
const EDITS = [
  ["content/monoids/ab-1.mdx", "\nA postscript.\n"],
  ["generator/rocq/theories/Chain.v", "\n"],
];
const STOCK_PAGES = [20, 120];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { pages: { type: "string", default: "3000,30000" }, jobs: { type: "string" } },
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(PARTS).join(", ")}`);

const scratch = mkdtempSync(join(tmpdir(), "monoids-bench-"));
const [cache, out] = [join(scratch, "cache"), join(scratch, "site")];
const project = join(scratch, "project");
const remove = (folder) => rmSync(folder, { recursive: true, force: true });
let isWarm = false;

console.log(`${availableParallelism()} × ${cpus()[0].model}, Node ${process.version}\n`);
try {
  copyProject(project);
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]();
} finally {
  remove(scratch);
}

async function ten() {
  remove(cache);
  report("10 pages, empty cache", await build(sample(10)));
  report("10 pages, Astro and census cached", await build(sample(10)));
}

async function whole() {
  remove(cache);
  report("default, empty cache", await build("default"), size());
  report("default, nothing changed", await build("default", { again: true }));
  for (const [file, line] of EDITS) {
    appendFileSync(join(project, file), line);
    report(`default, ${basename(file)} edited`, await build("default", { again: true }));
  }
  const dead = deadLinks(out);
  console.log([`dead links: ${dead.length}`, ...dead.slice(0, 20)].join("\n  "));
  if (dead.length > 0) process.exitCode = 1;
}

async function scale() {
  if (!isWarm) await build(sample(1));
  for (const pages of values.pages.split(",").map(Number)) {
    const result = await build(sample(pages));
    report(
      `${pages} census pages, cached Astro`,
      result,
      `${perPage(result.cpu, pages)}, ${size()}`,
    );
  }
}

async function stock() {
  const [few, many] = STOCK_PAGES;
  await build(sample(many));
  const texts = readdirSync(join(out, "m")).map((slug) =>
    readFileSync(join(out, "m", slug, "page.mdx"), "utf8"),
  );
  const small = await measureStock(
    join(scratch, "few"),
    texts.filter((_, i) => i % (many / few) === 0),
  );
  const large = await measureStock(join(scratch, "many"), texts);
  report(`stock MDX pipeline, ${few} pages`, small);
  report(
    `stock MDX pipeline, ${many} pages`,
    large,
    `${perPage(large.cpu - small.cpu, many - few)} more`,
  );
}

function build(catalogue, { again = false } = {}) {
  if (!again) remove(out);
  isWarm = true;
  const args = [
    "build",
    "--catalogue",
    catalogue,
    "--out",
    out,
    ...(values.jobs ? ["--jobs", values.jobs] : []),
  ];
  return measure([join(project, "generator/launcher/monoids.mjs"), ...args], {
    env: { ...process.env, MONOIDS_CACHE: cache },
  });
}

/** A catalogue file of members of the census, drawn uniformly. */
function sample(pages) {
  const random = seededRandom("build");
  const chosen = new Set();
  while (chosen.size < Math.min(pages, CENSUS_SIZE)) chosen.add(random(CENSUS_SIZE));
  const file = join(scratch, "catalogue.txt");
  writeFileSync(
    file,
    [...chosen]
      .sort((i, j) => i - j)
      .map((index) => censusLabel(index))
      .join("\n"),
  );
  return file;
}

function size() {
  const { files, bytes, blocks, largest } = weigh(out, {
    files: 0,
    bytes: 0,
    blocks: 0,
    largest: 0,
  });
  const megabytes = (count) => `${Math.round(count / 1e6)} MB`;
  const pages = readdirSync(join(out, "m")).length;
  return `${pages} monoids, ${files} files, ${megabytes(bytes)} (${megabytes(512 * blocks)} on disk), the largest of ${megabytes(largest)}`;
}

function weigh(path, total) {
  const stats = statSync(path);
  total.blocks += stats.blocks;
  if (stats.isDirectory()) {
    for (const name of readdirSync(path)) weigh(join(path, name), total);
  } else {
    total.files++;
    total.largest = Math.max(total.largest, stats.size);
    total.bytes += stats.size;
  }
  return total;
}

function perPage(seconds, pages) {
  return `${((1000 * seconds) / pages).toFixed(1)} ms of CPU a page`;
}

function report(title, { wall, cpu, megabytes }, note = "") {
  const cells = [`${wall.toFixed(1)} s`, `${cpu.toFixed(1)} s CPU`, `${Math.round(megabytes)} MB`];
  console.log(`${title.padEnd(36)}${cells.map((cell) => cell.padStart(13)).join("")}  ${note}`);
}
