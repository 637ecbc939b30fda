import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Option } from "commander";
import { loadCatalogue } from "../catalogue/catalogue.ts";
import { storedCertificates } from "../store/directory.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { choicesOf, readColumns, readSort } from "../query/columns.ts";
import { describeResult } from "../query/completeness.ts";
import { CATALOGUE_CSV, CSV, GAP, JSON_LINES, PLAIN, writeList } from "../exports/lists.ts";
import type { ProblemOptions } from "../exports/problems.ts";
import { asMatched, findRows } from "../query/result.ts";
import { queryIn } from "../query/read.ts";
import type { Column } from "../properties/column.ts";
import type { Table } from "../table/format.ts";
import { writeWithFolders } from "../runtime/files.ts";
import { writeLine } from "../runtime/output.ts";
import { startProgress, warn } from "../runtime/progress.ts";
import { withListing } from "../table/built.ts";
import { openTable, type TableOptions } from "../table/stored.ts";
import { wholeNumber, MonoidsCommand } from "./command.ts";

interface Options
  extends TableOptions, Partial<Record<"count" | "csv" | "json" | "gap" | "keys", true>> {
  columns?: string;
  sort?: string;
  limit?: number;
  srs?: string;
  ari?: string;
  system?: ProblemOptions["system"];
}

async function run(words: string[], options: Options): Promise<void> {
  const folder = options.srs ?? options.ari;
  if (options.system && folder === undefined) {
    throw new InputError("--system goes with --srs or --ari");
  }
  const stored = await openTable(options);
  const table = withListing(stored, listed);
  if (options.keys) return writeLine(table.columns.map(describeColumn).join("\n"));
  const query = queryIn(words.join(" "), table.columns);
  const isWide = options.csv ?? options.json;
  const columns = readColumns(options.columns ?? (isWide ? stored.keys.join() : ""), table.columns);
  const sort = readSort(options.sort ?? "", table.columns);
  const result = await findRows(table, query, options.count ? [] : sort);
  const range = (await describeResult(result, query, table)).map(({ text }) => text).join("; ");
  if (options.count) return writeLine(`${result.rows.length}\t${range}`);

  const rows = result.rows.subarray(0, options.limit);
  const matched = asMatched(table, result, rows);
  const summary = rows.length < result.rows.length ? `the first ${rows.length} of ${range}` : range;
  if (folder === undefined) {
    const csv = options.columns === undefined ? CATALOGUE_CSV : CSV;
    const format = options.csv ? csv : options.json ? JSON_LINES : options.gap ? GAP : PLAIN;
    for await (const { text } of writeList(matched, rows, columns, format)) {
      if (text) await writeLine(text.slice(0, -1));
    }
  } else await writeProblems(folder, matched, rows, options);
  warn(summary);
}

/** Away from a site, the names are those of the named monoids, and no row is beyond the range. */
async function listed(key: string): Promise<Map<string, string>> {
  if (key === "page") throw new InputError("only a site knows its pages, so ask Browse for page");
  if (key !== "name") return new Map();
  const { labels, entry } = await loadCatalogue("named");
  return new Map(labels.map((label) => [label, entry(label).names.join("; ")]));
}

function describeColumn(column: Column): string {
  const values = column.type === "choice" ? choicesOf(column).join(", ") || "text" : column.type;
  return `${column.key} (${values})\n    ${column.description}`;
}

async function writeProblems(
  folder: string,
  table: Table,
  rows: Uint32Array,
  options: Options,
): Promise<void> {
  if (folder === "" || (existsSync(folder) && readdirSync(folder).length > 0)) {
    throw new InputError(`"${folder}" must be a new folder, or an empty one`);
  }
  const { describeProblems, problemFiles } = await import("../exports/problems.ts");
  const progress = startProgress("Systems", rows.length);
  const files = problemFiles(table, rows, {
    ...storedCertificates(options),
    format: options.srs === undefined ? "ari" : "srs",
    system: options.system,
    onRow: () => progress.advance(),
  });
  let written = 0;
  for await (const [path, text] of files) {
    writeWithFolders(join(folder, path), text);
    written++;
  }
  progress.finish();
  warn(`wrote ${describeProblems(written, rows.length, options.system)}`);
}

const OUTPUTS = [
  new Option("--count", "print only how many there are, and in what range"),
  new Option("--csv", "print CSV, in which an unknown value is empty"),
  new Option("--json", "print a line of JSON for each"),
  new Option("--gap", "print a list for GAP"),
  new Option("--srs <dir>", "write their rewriting systems as SRS files, in TPDB's layout"),
  new Option("--ari <dir>", "the same, as ARI files"),
  new Option("--keys", "list the keys and their values"),
];

export const command = new MonoidsCommand("find")
  .description("List the monoids of the census and of length:16 that match a query.")
  .argument("[query...]", `such as "adian:loops letters<=12"; also or, not and brackets`)
  .option("--columns <keys>", "the columns after the label (default: all for CSV and JSON)")
  .option("--sort <keys>", "sort by these, with - before one for descending (default: shortest)")
  .option("--limit <n>", "stop after so many", wholeNumber(0));

for (const [index, option] of OUTPUTS.entries()) {
  command.addOption(option.conflicts(OUTPUTS.slice(0, index).map((other) => other.name())));
}

command
  .addOption(
    new Option(
      "--system <system>",
      "for --srs and --ari (default: adian if there is one, or else complete)",
    ).choices(["adian", "complete"]),
  )
  .tableOption()
  .storeOption()
  .examples(
    `monoids find "adian:loops letters<=12" --columns rules,growth-rate`,
    `monoids find "growth-rate>1" --sort growth-rate --limit 10 --json`,
    "monoids find rules:unknown census:yes > hard.txt",
  )
  .action(run);
