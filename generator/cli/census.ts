import { loadCatalogue } from "../catalogue/catalogue.ts";
import { recheckCensus } from "../census/cache.ts";
import { openParts } from "../census/parts.ts";
import { summarise, type CensusSummary } from "../census/result.ts";
import { ROUTES } from "../store/routes.ts";
import { runCensus, type RecheckOptions } from "../census/run.ts";
import { rangeOf } from "../ranges/ranges.ts";
import { warnOfDamage } from "../store/directory.ts";
import { writeLine } from "../runtime/output.ts";
import { EXIT } from "./exit-status.ts";
import { MonoidsCommand } from "./command.ts";
import { figure } from "../reports/count.ts";

const MOST_LISTED = 200;

interface Options extends RecheckOptions {
  catalogue: string;
  json?: boolean;
}

async function run({ catalogue, json, ...options }: Options): Promise<void> {
  const isCensus = (catalogue === "census" || catalogue === "census:10") && !options.shard;
  const range = rangeOf(catalogue === "census" ? "census:10" : catalogue);
  const labels = range ?? (await loadCatalogue(catalogue, options)).labels;
  const run = { ...options, parts: openParts(catalogue, options.store) };
  const census = await (isCensus ? recheckCensus(run) : runCensus(labels, run));
  if (!options.shard) run.parts.clear();
  census.damaged.forEach(warnOfDamage);
  if (census.damaged.length > 0) process.exitCode = EXIT.rejected;
  const summary = summarise(census);
  await writeLine(json ? JSON.stringify(summary) : showSummary(summary, isCensus));
}

function showSummary(summary: CensusSummary, withPublished: boolean): string {
  const { total, byRoute, byMethod, effective, unsolved } = summary;
  const publishedTotal = ROUTES.reduce((sum, { published }) => sum + (published ?? 0), 0);
  const routes: Cell[][] = [
    ["First settled by", "Here", "Published"],
    ...ROUTES.map(({ route, title, published }) => [title, byRoute[route], published ?? "–"]),
    ["Total", total, publishedTotal],
  ];
  const totals = [
    ["Decidable", total - unsolved.length],
    ["Effective", effective],
    ["Unsolved", unsolved.length],
  ];
  const more = unsolved.length - MOST_LISTED;
  return [
    showTable(routes.map((row) => row.slice(0, withPublished ? 3 : 2))),
    withPublished && "Published: Cirpons, Mitchell and Smith, “Off with the head”, Table 1.",
    showTable([["Certificate", "Count"], ...Object.entries(byMethod)]),
    showTable(totals),
    unsolved.slice(0, MOST_LISTED).join("\n"),
    more > 0 && `and ${figure(more)} more, which --json lists`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

type Cell = string | number;

function showTable(rows: Cell[][]): string {
  const cells = rows.map((row) => row.map((x) => (typeof x === "number" ? figure(x) : x)));
  const widths = cells[0].map((_, i) => Math.max(...cells.map((row) => row[i].length)));
  const pad = (text: string, i: number): string =>
    i === 0 ? text.padEnd(widths[i]) : text.padStart(widths[i]);
  return cells.map((row) => row.map(pad).join("   ")).join("\n");
}

export const command = new MonoidsCommand("census")
  .description("Check a certificate for every monoid of a catalogue, and count them by method.")
  .catalogueOption("census")
  .option("--json", "print {total, byMethod, byRoute, effective, unsolved}")
  .shardOption()
  .storeOption()
  .jobsOption()
  .examples("monoids census", "monoids census --catalogue sides:10 --json")
  .action(run);
