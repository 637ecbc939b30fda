import { readColumns, readSort } from "../../generator/query/columns.ts";
import { describeResult, type Clause } from "../../generator/query/completeness.ts";
import { asMatched, countsIn, findRows, type Result } from "../../generator/query/result.ts";
import { queryIn } from "../../generator/query/read.ts";
import type { Column, Value } from "../../generator/properties/column.ts";
import type { Cells } from "../../generator/table/format.ts";
import { pageCount } from "../paging.ts";
import { serve } from "../worker/serve.ts";
import type { View } from "./link.ts";
import { siteTable } from "./site-table.ts";

export interface Row {
  readonly label: string;
  /** The label, or its mirror image if only that matches. */
  readonly spelling: string;
  readonly hasPage: boolean;
  readonly name: string;
  readonly values: readonly Value[];
}

/** One page of a result. */
export interface Shown {
  readonly count: number;
  /** A sentence on what the result is complete for. */
  readonly range: readonly Clause[];
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly page: number;
  readonly last: number;
  /** For each choice among the columns, how many results have each value. */
  readonly counts: Readonly<Partial<Record<string, Readonly<Record<string, number>>>>>;
}

let latest: { asked: string; result: Result; range: Clause[] } | undefined;

async function show({ view, size }: { view: View; size: number }): Promise<Shown> {
  const table = await siteTable();
  const query = queryIn(view.query, table.columns);
  const columns = readColumns(view.columns, table.columns);
  const sort = readSort(view.sort, table.columns);
  const asked = JSON.stringify([query, sort]);
  const keys = ["label", "page", "name", ...columns.map(({ key }) => key)];
  const [result, [labels]] = await Promise.all([
    latest?.asked === asked ? latest.result : findRows(table, query, sort),
    Promise.all(keys.map(table.cells)),
  ]);
  if (latest?.asked !== asked)
    latest = { asked, result, range: await describeResult(result, query, table) };

  const last = pageCount(result.rows.length, size);
  const page = Math.min(view.page, last);
  const some = result.rows.subarray((page - 1) * size, page * size);
  const [spellings, pages, names, ...cells] = await Promise.all(
    keys.map(asMatched(table, result, some).cells),
  );
  const rows = Array.from(some, (row) => {
    const valueIn = ({ values, codes }: Cells): Value => values[codes[row]];
    return {
      label: `${valueIn(labels)}`,
      spelling: `${valueIn(spellings)}`,
      hasPage: valueIn(pages) === true,
      name: `${valueIn(names) ?? ""}`,
      values: cells.map(valueIn),
    };
  });
  const counts: Record<string, Record<string, number>> = {};
  for (const column of columns.filter(({ type }) => type === "choice" || type === "boolean")) {
    counts[column.key] = await countsIn(table, result, column);
  }
  return { count: result.rows.length, range: latest.range, columns, rows, page, last, counts };
}

export const tasks = serve({ show });
