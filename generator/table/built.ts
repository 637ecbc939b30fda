import { InputError } from "../engine/kernel/words/input-error.ts";
import type { Value } from "../properties/column.ts";
import { warn } from "../runtime/progress.ts";
import { COLUMNS, LISTING } from "./columns.ts";
import { cellsFrom, cellsOf, labelsIn, lazyTable, type Row, type Table } from "./format.ts";
import { openTable, type TableOptions } from "./stored.ts";

const EMPTY = lazyTable({ rows: 0, ranges: [], columns: COLUMNS }, async (column) =>
  cellsOf(column, []),
);

/**
 * The stored table, with every column checked. If it cannot be used, that is said on standard error,
 * and a site makes do with one that has no rows and no `ranges`.
 */
export async function usableTable(options?: TableOptions): Promise<Table> {
  try {
    const table = await openTable(options);
    await Promise.all(COLUMNS.map(({ key }) => table.cells(key)));
    return table;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`warning: ${error.message}. The site's table has only its own pages.`);
    return EMPTY;
  }
}

/** `table` with more rows, each in its place. One with a label that it has replaces the old row. */
export async function withRows(table: Table, rows: readonly Row[]): Promise<Table> {
  const [labels, letters] = await Promise.all([table.cells("label"), table.cells("letters")]);
  const oldRow = (i: number): Row => ({
    label: labels.values[i + 1],
    letters: letters.values[letters.codes[i]],
  });
  const added = rows.toSorted(compareRows);

  // An old row is its number, and `added[i]` is `table.rows + i`.
  const order: number[] = [];
  let next = 0;
  for (const [i, row] of added.entries()) {
    for (; next < table.rows; next++) {
      const sign = compareRows(oldRow(next), row);
      if (sign > 0) break;
      if (sign < 0) order.push(next);
    }
    order.push(table.rows + i);
  }
  while (next < table.rows) order.push(next++);

  return lazyTable({ ...table, rows: order.length }, async (column) => {
    const old = await table.cells(column.key);
    const places = new Uint32Array(order.length);
    for (let row = 0; row < places.length; row++) {
      const from = order[row];
      places[row] = from < table.rows ? old.codes[from] : old.values.length + from - table.rows;
    }
    return cellsFrom(column, [...old.values, ...added.map((row) => row[column.key])], places);
  });
}

/** `table` with the columns of `LISTING`, in which a label that is not `listed` has `false` or no text. */
export function withListing(
  table: Table,
  listed: (key: string) => Promise<ReadonlyMap<string, Value>>,
): Table {
  return lazyTable({ ...table, columns: [...table.columns, ...LISTING] }, async (column) => {
    if (!LISTING.includes(column)) return table.cells(column.key);
    const given = await listed(column.key);
    const numbers = new Map([...given.keys()].map((label, i) => [label, i + 1]));
    const places = new Uint32Array(table.rows);
    if (given.size > 0) places.set((await labelsIn(table)).map((label) => numbers.get(label) ?? 0));
    return cellsFrom(column, [column.type === "boolean" ? false : "", ...given.values()], places);
  });
}

function compareRows(x: Row, y: Row): number {
  const [first, second] = [x.label as string, y.label as string];
  return Number(x.letters) - Number(y.letters) || (first < second ? -1 : first > second ? 1 : 0);
}
