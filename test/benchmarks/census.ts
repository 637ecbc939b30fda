/** `npm run bench -- census [CATALOGUE] [JOBS]`: the cost of rechecking every verdict. */
import { loadCatalogue } from "../../generator/catalogue/catalogue.ts";
import { summarise } from "../../generator/catalogue/census/result.ts";
import { runCensus } from "../../generator/catalogue/census/run.ts";
import { rangeOf } from "../../generator/catalogue/ranges.ts";

const [name = "census", jobs] = process.argv.slice(2);
const labels = rangeOf(name) ?? (await loadCatalogue(name)).labels;
const census = await runCensus(labels, { jobs: jobs === undefined ? undefined : Number(jobs) });
const { total, effective, unsolved } = summarise(census);
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();

console.table({
  [name]: {
    monoids: total,
    effective,
    unsolved: unsolved.length,
    damaged: census.damaged.length,
    "wall s": Number(process.uptime().toFixed(1)),
    "CPU s": Number(((userCPUTime + systemCPUTime) / 1e6).toFixed(1)),
    "peak MB": Math.round(maxRSS / 1024),
  },
});
