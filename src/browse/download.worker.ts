import { strToU8, zipSync } from "fflate";
import { findEntry, storeFileName } from "../../generator/catalogue/store/format.ts";
import { readColumns, readSort } from "../../generator/query/columns.ts";
import { describeResult } from "../../generator/query/completeness.ts";
import { CATALOGUE_CSV, GAP, writeList } from "../../generator/exports/lists.ts";
import { problemFiles, type ProblemOptions } from "../../generator/exports/problems.ts";
import { findRows } from "../../generator/query/result.ts";
import { parseQuery } from "../../generator/query/syntax.ts";
import type { Table } from "../../generator/table/format.ts";
import { figure } from "../figures.ts";
import { href } from "../links.ts";
import { fetchText } from "../worker/fetch-text.ts";
import { serve, type Report } from "../worker/serve.ts";
import type { View } from "./link.ts";
import { siteTable } from "./site-table.ts";

export type Format = "csv" | "gap" | ProblemOptions["format"];

interface Request {
  readonly view: View;
  readonly format: Format;
  readonly system?: ProblemOptions["system"];
}

const ROWS_BETWEEN_REPORTS = 20;

async function download({ view, format, system }: Request, report: Report): Promise<Blob> {
  const table = await siteTable();
  const query = parseQuery(view.query);
  const result = await findRows(table, query, readSort(view.sort, table.columns));
  const { rows } = result;
  const onRow = (done: number): void => {
    if (done % ROWS_BETWEEN_REPORTS > 0) return;
    report(`${figure(done)} of ${figure(rows.length)}`, done / rows.length);
  };
  if (format === "srs" || format === "ari") {
    const range = describeResult(result, query, table);
    const about = `The query \`${view.query}\` found ${range}.`;
    return zipOf(table, rows, { format, system, about, onRow });
  }
  const columns = readColumns(`name,${view.columns}`, table.columns);
  // The byte-order mark tells a spreadsheet that the file is UTF-8.
  const parts: BlobPart[] = format === "csv" ? ["\ufeff"] : [];
  const list = writeList(table, rows, columns, format === "csv" ? CATALOGUE_CSV : GAP);
  for await (const { bytes, done } of list) {
    parts.push(bytes);
    onRow(done);
  }
  return new Blob(parts, { type: format === "csv" ? "text/csv" : "text/plain" });
}

async function zipOf(table: Table, rows: Uint32Array, options: ProblemOptions): Promise<Blob> {
  const fetched = new Map<string, string>();
  const files = problemFiles(table, rows, {
    ...options,
    async store(label) {
      const name = storeFileName(label);
      const text = fetched.get(name) ?? (await fetchText(href(`/store/${name}`))) ?? "";
      fetched.set(name, text);
      return findEntry(text, label);
    },
  });
  const contents: Record<string, Uint8Array> = {};
  for await (const [path, text] of files) contents[path] = strToU8(text);
  return new Blob([zipSync(contents, { level: 1 }) as BlobPart], { type: "application/zip" });
}

const tasks = { download };
export type DownloadTasks = typeof tasks;
serve(tasks);
