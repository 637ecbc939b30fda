// What the table costs: `find`, a filter or sort, its share of a build, and Browse in a browser.
//   npm run bench -- table [BUILT_SITE]
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import packaged from "@sparticuz/chromium";
import { DEFAULT_STORE } from "../../generator/catalogue/store/directory.ts";
import { readSort } from "../../generator/query/columns.ts";
import { wholeLength } from "../../generator/query/completeness.ts";
import { findRows } from "../../generator/query/result.ts";
import { parseQuery } from "../../generator/query/syntax.ts";
import { packagePath } from "../../generator/runtime/locations.ts";
import { serveSite } from "../../generator/site/serve.ts";
import { siteTableFiles, tableFor } from "../../generator/site/table.ts";
import { writeParquet } from "../../generator/exports/parquet.ts";
import { compressedCsv } from "../../generator/site/downloads.ts";
import { plotsOf } from "../../src/statistics/plots.ts";
import { shortestOfEachKind } from "../../src/statistics/records.ts";
import { launchChromium } from "../browser/chromium.ts";

const RUNS = 5;
const QUERIES = [
  ["adian:loops letters<=12", ""],
  ["(group:yes or idempotents:yes) not rules>3", ""],
  ["spheres:1,2,4,7,12", "growth-rate"],
  ["cancellative:right watier-1996", ""],
  ["", "-rules"],
  ["", "spheres"],
  ["label:/^ba+ba-a$/", ""],
];

const print = (figure, unit, name) =>
  console.log(`${figure.toFixed(0).padStart(6)} ${unit}  ${name}`);
const nameOf = (query, sort) => [query, sort && `--sort ${sort}`].filter(Boolean).join(" ");

async function cpuTime(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The median, after one run that fills the caches. */
async function median(measure) {
  const times = [];
  for (let run = 0; run <= RUNS; run++) times.push(await measure());
  return times.slice(1).sort((x, y) => x - y)[RUNS >> 1];
}

function commandTime(...args) {
  const shell = ["-c", 'TIMEFORMAT="%3U %3S"; { time "$@" &>/dev/null; } 2>&1', "-"];
  const command = [process.execPath, packagePath("generator/launcher/monoids.mjs"), ...args];
  const [user, system] = execFileSync("bash", [...shell, ...command], { encoding: "utf8" }).split(
    " ",
  );
  return 1000 * (Number(user) + Number(system));
}

console.log("The table's share of a first build, in CPU time:");
print(await cpuTime(tableFor), "ms", "reading it");
const table = await tableFor();
const most = wholeLength(table);
const steps = {
  "Browse's files": () => siteTableFiles({ pages: () => [] }, DEFAULT_STORE),
  Statistics: () => Promise.all([plotsOf(table, most), shortestOfEachKind(table, most)]),
  "table.parquet": writeParquet,
  "table.csv.gz": compressedCsv,
};
for (const [name, step] of Object.entries(steps))
  print(await cpuTime(() => step(table)), "ms", name);

console.log(`A query on ${table.rows} loaded rows, in CPU time:`);
for (const [query, sort] of QUERIES) {
  const run = () => findRows(table, parseQuery(query), readSort(sort, table.columns));
  print(await median(() => cpuTime(run)), "ms", nameOf(query, sort));
}

console.log("The command, in CPU time:");
for (const args of [["census:yes", "--count"], [QUERIES[0][0]], [QUERIES[0][0], "--json"]]) {
  print(await median(() => commandTime("find", ...args)), "ms", `find ${args.join(" ")}`);
}

const [site] = process.argv.slice(2);
if (site) {
  const { url, server } = await serveSite(site, { port: 0 });
  process.env.CHROMIUM_PATH ||= await packaged.executablePath();
  const browser = await launchChromium();
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  const fetched = new Set();
  page
    .context()
    .on("request", (request) => fetched.add(request.url().slice(url.length).split("?")[0]));
  await page.goto(`${url}browse/`);
  await page.locator("tbody a").first().waitFor();
  console.log("Browse, to its first rows, without compression by the host:");
  for (const folder of ["data/", "assets/"]) {
    const files = [...fetched].filter((path) => path.startsWith(folder));
    const bytes = files.reduce((sum, path) => sum + readFileSync(join(site, path)).length, 0);
    print(bytes / 1000, "kB", folder);
  }

  console.log("Browse, from a new address to its rows on the page, in wall time:");
  const show = (q, sort) =>
    page.evaluate(
      async (view) => {
        const start = performance.now();
        history.pushState(null, "", `?${new URLSearchParams(view)}`);
        await new Promise((resolve) => {
          const results = document.querySelector("[aria-busy]");
          const observer = new MutationObserver(() => results.ariaBusy === "false" && resolve());
          observer.observe(results, { attributeFilter: ["aria-busy"] });
          dispatchEvent(new PopStateEvent("popstate"));
        });
        return performance.now() - start;
      },
      { q, sort },
    );
  for (const [query, sort] of QUERIES) {
    // Another query comes between, since the last result is kept.
    const time = await median(() => show("letters:2", "").then(() => show(query, sort)));
    print(time, "ms", nameOf(query, sort));
  }
  await browser.close();
  server.close();
}
