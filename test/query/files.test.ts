import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import { writeParquet } from "../../generator/exports/parquet.ts";
import { columnsCsv, compressedCsv } from "../../generator/site/downloads.ts";
import { tableOf } from "./made-up.ts";

/** More than one piece of a list, and more values than a byte can number. */
const rowsOf = (length) =>
  Array.from({ length }, (_, i) => ({
    label: `${"a".repeat(i % 300)}-b${i}`,
    letters: i % 300,
    group: [true, null, false, false, true][i % 5],
    adian: [null, "loops", "none"][i % 3],
    rules: null,
    "growth-rate": i % 7 ? 1 + i / 4096 : null,
    spheres: [[1, 2, i], null, [1]][i % 3],
  }));

test.each([1, 8, 15_013])("a Parquet file of %i rows reads back", async (length) => {
  const rows = rowsOf(length);
  const file = await writeParquet(tableOf(rows));
  const compressors = { GZIP: (bytes) => gunzipSync(bytes) };
  const read = await parquetReadObjects({ file, compressors });
  expect(read.map((row) => ({ ...row, spheres: row.spheres ?? null }))).toEqual(rows);
});

test("the compressed CSV has every row, and the list has every column", async () => {
  const rows = rowsOf(2013);
  const [csv, list] = [compressedCsv, columnsCsv].map((write) => write(tableOf(rows)));
  const [keys, ...cells] = parse(gunzipSync(await csv));
  expect(cells).toEqual(rows.map((row) => keys.map((key) => `${row[key] ?? ""}`)));
  expect(parse(list, { columns: true }).map(({ key }) => key)).toEqual(Object.keys(rows[0]));
});
