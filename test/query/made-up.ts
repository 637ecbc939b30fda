import { compareLabels, labelsByLength } from "../../generator/ranges/enumerations.ts";
import { COLUMNS } from "../../generator/table/columns.ts";
import { cellsOf, lazyTable } from "../../generator/table/format.ts";

export const LABELS = [...labelsByLength(6)].sort(compareLabels);

/** A table of these rows, with the columns that the first of them has. */
export function tableOf(rows, ranges = ["census", "length:16"]) {
  const columns = Object.keys(rows[0]).map(
    (key) =>
      COLUMNS.find((column) => column.key === key) ?? {
        key,
        type: key === "name" ? "choice" : "boolean",
      },
  );
  return lazyTable({ rows: rows.length, ranges, columns }, async (column) =>
    cellsOf(
      column,
      rows.map((row) => row[column.key]),
    ),
  );
}
