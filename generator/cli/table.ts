import { Option } from "commander";
import { writeLine } from "../runtime/output.ts";
import { counted } from "../reports/count.ts";
import { COLUMNS } from "../table/columns.ts";
import { updateTable, PARTS, type UpdateOptions } from "../table/update.ts";
import { EXIT } from "./exit-status.ts";
import { wholeNumber, listOf, MonoidsCommand } from "./command.ts";
import type { CheckOptions } from "../table/check.ts";

/** About a minute of one core. */
const SAMPLE = 2000;

interface Options extends UpdateOptions {
  readonly catalogue?: string[];
  readonly fresh?: boolean;
  readonly columns?: string[];
  readonly check?: number | true;
  readonly seed?: string;
}

const KEYS = COLUMNS.map(({ key }) => key);

async function run({ catalogue, fresh, columns, check, ...options }: Options): Promise<void> {
  if (check !== undefined) return compare({ ...options, sample: check === true ? SAMPLE : check });
  const { rows, revised } = await updateTable({
    ...options,
    ranges: catalogue,
    redo: fresh ? KEYS : columns,
  });
  await writeLine(
    options.shard
      ? `Saved ${counted(revised, "row")} in ${PARTS}/. Once every shard's are there, run again without --shard.`
      : `The table is up to date, with ${counted(rows, "row")}.`,
  );
}

async function compare(options: CheckOptions): Promise<void> {
  const { checkTable } = await import("../table/check.ts");
  const { compared, differences } = await checkTable(options);
  for (const { label, key, stored, page } of differences) {
    await writeLine(
      `${label}\t${key}\tthe table has ${JSON.stringify(stored)}, and the page ${JSON.stringify(page)}`,
    );
  }
  if (differences.length === 0)
    return writeLine(`The table agrees with the pages on ${counted(compared, "row")}.`);
  const keys = [...new Set(differences.map(({ key }) => key))].join();
  await writeLine(`The table is outdated. Run "monoids table --columns ${keys}".`);
  process.exitCode = EXIT.rejected;
}

export const command = new MonoidsCommand("table")
  .description(
    "Bring the table of properties up to date. Only new columns, and rows whose entries in the store have changed, are computed. A run that is stopped goes on where it was.",
  )
  .option("--fresh", "compute every column again")
  .addOption(
    new Option("--columns <a,b>", "compute these columns again")
      .argParser(listOf(KEYS))
      .conflicts("fresh"),
  )
  .addOption(
    new Option(
      "--check [rows]",
      `change nothing, but compare random rows with their pages (default: ${SAMPLE})`,
    )
      .argParser(wholeNumber(1))
      .conflicts(["fresh", "columns", "catalogue", "shard"]),
  )
  .option("--seed <text>", "with --check, draw other rows")
  .option(
    "--catalogue <name...>",
    "the rows (default: those that it has, or else census length:16)",
  )
  .option("--allow-loss", "go ahead although rows, or values that were known, will be lost")
  .shardOption()
  .tableOption()
  .storeOption()
  .jobsOption()
  .examples(
    "monoids table",
    "monoids table --check",
    "monoids table --catalogue length:10 --table small",
  )
  .action(run);
