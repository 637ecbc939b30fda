import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGzip } from "node:zlib";
import { safeCsv } from "../../generator/formats/csv.ts";
import { choicesOf } from "../../generator/query/columns.ts";
import { CSV, writeList } from "../../generator/exports/lists.ts";
import { writeParquet } from "../../generator/exports/parquet.ts";
import type { Table } from "../../generator/table/format.ts";

/** The downloads of the whole table, by name. */
export const TABLE_FILES: Record<string, (table: Table) => BodyInit | Promise<BodyInit>> = {
  "table.parquet": writeParquet,
  "table.csv.gz": compressedCsv,
  "table-columns.csv": ({ columns }) =>
    safeCsv([
      ["key", "type", "values", "title", "description"],
      ...columns.map((column) => {
        const { key, type, title, description } = column;
        return [
          key,
          type,
          type === "choice" ? choicesOf(column).join(" ") : "",
          title,
          description,
        ];
      }),
    ]),
};

function compressedCsv(table: Table): Promise<Buffer<ArrayBuffer>> {
  const rows = new Uint32Array(table.rows).map((_, row) => row);
  const columns = table.columns.filter(({ key }) => key !== "label");
  const pieces = Readable.from(writeList(table, rows, columns, CSV)).map(({ bytes }) => bytes);
  return buffer(pieces.compose(createGzip({ level: 1, chunkSize: 2 ** 20 })));
}
