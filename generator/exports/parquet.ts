import { gzipSync } from "node:zlib";
import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import type { Column, Value } from "../properties/column.ts";
import type { Cells, Table } from "../table/format.ts";

/** The writer takes each cell as a value of its own, so only one group's are held at a time. */
const GROUP_ROWS = 15000;

const TEXT = {
  type: "BYTE_ARRAY",
  converted_type: "UTF8",
  logical_type: { type: "STRING" },
} as const;
const TYPES: Record<Column["type"], Partial<SchemaElement>> = {
  boolean: { type: "BOOLEAN" },
  integer: { type: "INT32" },
  number: { type: "DOUBLE" },
  choice: TEXT,
  text: TEXT,
  sequence: { num_children: 1, converted_type: "LIST", logical_type: { type: "LIST" } },
};
const TERMS: SchemaElement[] = [
  { name: "list", repetition_type: "REPEATED", num_children: 1 },
  { name: "element", repetition_type: "REQUIRED", type: "INT32" },
];

/** The table as a Parquet file, in which unknown is null. */
export async function writeParquet({ rows, columns, cells }: Table): Promise<ArrayBuffer> {
  const fields = columns.flatMap(({ key, type }): SchemaElement[] => [
    { name: key, repetition_type: "OPTIONAL", ...TYPES[type] },
    ...(type === "sequence" ? TERMS : []),
  ]);
  const writer = new ByteWriter();
  const parquet = new ParquetWriter({
    writer,
    schema: [{ name: "schema", num_children: columns.length }, ...fields],
    codec: "GZIP",
    compressors: { GZIP: (bytes) => gzipSync(bytes, { level: 1 }) },
    statistics: false,
  });
  const all = await Promise.all(columns.map(({ key }) => cells(key)));
  for (let start = 0; start < rows; start += GROUP_ROWS) {
    const columnData = columns.map(({ key }, i) => ({ name: key, data: groupOf(all[i], start) }));
    await parquet.write({ columnData, rowGroupSize: GROUP_ROWS });
  }
  await parquet.finish();
  return writer.getBuffer();
}

function groupOf({ values, codes }: Cells, start: number): Value[] {
  const group = new Array<Value>(Math.min(GROUP_ROWS, codes.length - start));
  for (let i = 0; i < group.length; i++) group[i] = values[codes[start + i]];
  return group;
}
