import { strToU8, zipSync } from "fflate";
import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { readColumns, readSort } from "../../generator/query/columns.ts";
import { CATALOGUE_CSV, GAP, writeList } from "../../generator/exports/lists.ts";
import {
  describeProblems,
  problemFiles,
  type ProblemOptions,
} from "../../generator/exports/problems.ts";
import { asMatched, findRows } from "../../generator/query/result.ts";
import { queryIn } from "../../generator/query/read.ts";
import type { Table } from "../../generator/table/format.ts";
import { counted, figure } from "../../generator/reports/count.ts";
import { serve, type Report } from "../worker/serve.ts";
import { MOST_IN_ZIP, type View } from "./link.ts";
import { siteTable } from "./site-table.ts";
import { siteStore } from "../worker/site-store.ts";
import { certificateIn } from "../../generator/store/format.ts";

export type Format = "csv" | "gap" | ProblemOptions["format"];

interface Request {
  readonly view: View;
  readonly format: Format;
  readonly system?: ProblemOptions["system"];
}

const ROWS_BETWEEN_REPORTS = 20;

/** The file, unless it would be empty, and a sentence on what it holds. */
interface Download {
  readonly file?: Blob;
  readonly summary: string;
}

async function download({ view, format, system }: Request, report: Report): Promise<Download> {
  const whole = await siteTable();
  const query = queryIn(view.query, whole.columns);
  const result = await findRows(whole, query, readSort(view.sort, whole.columns));
  const { rows } = result;
  if (rows.length === 0) throw new InputError("there are no rows to download");
  const table = asMatched(whole, result, rows);
  const onRow = (done: number): void => {
    if (done % ROWS_BETWEEN_REPORTS > 0) return;
    report(`${figure(done)} of ${figure(rows.length)}`, done / rows.length);
  };
  if (format === "srs" || format === "ari") return zipOf(table, rows, { format, system, onRow });
  const columns = readColumns(`name,${view.columns}`, table.columns);
  // The byte-order mark tells a spreadsheet that the file is UTF-8.
  const parts: BlobPart[] = format === "csv" ? ["\ufeff"] : [];
  const list = writeList(table, rows, columns, format === "csv" ? CATALOGUE_CSV : GAP);
  for await (const { text, done } of list) {
    parts.push(strToU8(text) as BlobPart);
    onRow(done);
  }
  const file = new Blob(parts, { type: format === "csv" ? "text/csv" : "text/plain" });
  return { file, summary: counted(rows.length, "presentation") };
}

async function zipOf(table: Table, rows: Uint32Array, options: ProblemOptions): Promise<Download> {
  if (rows.length > MOST_IN_ZIP) {
    throw new InputError(
      `a zip holds at most ${figure(MOST_IN_ZIP)} monoids, and this result has ${figure(rows.length)}`,
    );
  }
  const store = siteStore();
  const files = problemFiles(table, rows, {
    ...options,
    stored: async (label) => certificateIn(await store(label)),
  });
  const contents: Record<string, Uint8Array> = {};
  for await (const [path, text] of files) contents[path] = strToU8(text);
  const count = Object.keys(contents).length;
  const zip = new Blob([zipSync(contents, { level: 1 }) as BlobPart], { type: "application/zip" });
  return {
    file: count > 0 ? zip : undefined,
    summary: describeProblems(count, rows.length, options.system),
  };
}

export const tasks = serve({ download });
