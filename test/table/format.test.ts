import { gunzipSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { withRows } from "../../generator/table/built.ts";
import { encodeTable } from "../../generator/table/encode.ts";
import {
  cellsOf,
  damaged,
  lazyTable,
  parseManifest,
  readTable,
} from "../../generator/table/format.ts";
import { rowsIn } from "./rows.ts";

const COLUMNS = Object.entries({
  label: "text",
  letters: "integer",
  flag: "boolean",
  rate: "number",
  terms: "sequence",
}).map(([key, type]) => ({ key, type }));

const anyRows = fc.uniqueArray(
  fc
    .record({
      label: fc.stringMatching(/^a{0,300}[ab]{1,2}$/, { size: "max" }),
      flag: fc.option(fc.boolean()),
      rate: fc.option(fc.integer({ min: 0, max: 40 }).map((n) => n / 7)),
      terms: fc.option(fc.array(fc.nat(12), { minLength: 1, maxLength: 3 })),
    })
    .map((row) => ({ ...row, letters: row.label.length })),
  { selector: ({ label }) => label },
);

const sorted = (rows) =>
  rows.toSorted((x, y) => x.letters - y.letters || (x.label < y.label ? -1 : 1));

function tableOf(rows) {
  const head = { rows: rows.length, ranges: [], columns: COLUMNS };
  return lazyTable(head, async (column) =>
    cellsOf(
      column,
      rows.map((row) => row[column.key]),
    ),
  );
}

async function throughFiles(table, alter = (bytes) => bytes) {
  const files = await encodeTable(table);
  const manifest = parseManifest(String(files.at(-1).bytes));
  const load = async (file) => alter(files.find(({ name }) => name === file).bytes, files);
  return readTable(manifest, { load, gunzip: gunzipSync, failure: damaged });
}

test("a table with more rows reads back as the plain list of them", async () => {
  await fc.assert(
    fc.asyncProperty(anyRows, anyRows, async (old, added) => {
      const table = await throughFiles(await withRows(tableOf(sorted(old)), added));
      const byLabel = new Map([...old, ...added].map((row) => [row.label, row]));
      expect(await Array.fromAsync(rowsIn(table))).toEqual(sorted([...byLabel.values()]));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([255, 256, 65_535, 65_536])(
  "%i distinct values keep their codes, in order",
  async (count) => {
    const rows = Array.from({ length: count }, (_, i) => ({
      label: `m${i}`,
      letters: count - i,
      flag: null,
      rate: null,
      terms: null,
    }));
    const table = await throughFiles(tableOf(rows));
    const { values, codes } = await table.cells("letters");
    expect(Array.from(codes, (code) => values[code]).join()).toBe(
      rows.map(({ letters }) => letters).join(),
    );
    expect([codes[0], codes.at(-1), values[0]]).toEqual([count, 1, null]);
    expect((await table.cells("label")).values.at(-1)).toBe(`m${count - 1}`);
  },
);

test("sequences ascend term by term", () => {
  const { values } = cellsOf({ type: "sequence" }, [[1, 10], [1, 2, 3], null, [1, 2], [1, 10]]);
  expect(values).toEqual([null, [1, 2], [1, 2, 3], [1, 10]]);
});

test("a file with any byte changed, cut short, or of another column gives no wrong value", async () => {
  const rows = [1, 2, 3].map((n) => ({
    label: "a".repeat(n),
    letters: n,
    flag: n > 1,
    rate: n / 2,
    terms: [n],
  }));
  const table = tableOf(rows);
  const { length } = (await encodeTable(table)).find(({ name }) => name.startsWith("rate.")).bytes;
  const read = async (alter) => (await throughFiles(table, alter)).cells("rate");
  for (let at = 0; at < length; at++) {
    await expect(read((bytes) => bytes.subarray(0, at))).rejects.toThrow(/damaged: rate/);
    // Some bytes of gzip's header mean nothing.
    const found = await read((bytes) => bytes.with(at, bytes[at] ^ 16)).catch(
      ({ message }) => message,
    );
    if (typeof found === "string") expect(found).toMatch(/damaged: rate/);
    else expect(found).toEqual(await read());
  }
  await expect(read((_, files) => files[1].bytes)).rejects.toThrow(/damaged: rate/);
});

test.each([
  ["", /damaged/],
  ["null", /damaged/],
  ['{"format":1,"rows":3}', /damaged/],
  ['{"format":1,"rows":3,"ranges":[],"columns":[{"key":"x"}],"checksums":{}}', /damaged/],
  ['{"format":2}', /format 2/],
])("the manifest %j is refused", (text, message) => {
  expect(() => parseManifest(text)).toThrow(message);
});
