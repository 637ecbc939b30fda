import { expect, test } from "vitest";
import { readRows } from "../../generator/reading/rows.ts";
import { readPresentation } from "../../generator/engine/notation/parse.ts";
import { textFileOf } from "../../generator/runtime/text-file.ts";

const QUESTION = ["presentation", "x", "y"];

async function read(text, columns, note) {
  const file = textFileOf(text, "f");
  const rows = await Array.fromAsync(readRows(file, { columns, read: readPresentation }, note));
  return rows.map(({ cells }) => columns.map((name) => cells[name].trim()));
}

test.each([
  "ab=1\tab\t1\nba-a\tb\t",
  "# two\n#1 ab=1\tab\t1 # easy\npresentation\tx\ty\nba-a\tb\t\t\n",
  "presentation\tfirst\tsecond\nab=1\tab\t1\npresentation\tfirst\tsecond\nba-a\tb\t",
  `My questions\nY;Note;X;Presentation\n1;"a; b";ab;ab=1\n;;;\n;;b;ba-a`,
  `[{"y": 1, "x": "ab", "presentation": "ab=1"},\n {"Presentation": "ba-a", "x": "b", "y": ""}]`,
  `{"presentation":"ab=1","x":"ab","y":"1","derivation":[]}\n{"presentation":"ba-a","x":"b","y":""}`,
  `[\n  ["ab=1", "ab", "1"],\n  ["ba-a", "b", ""]\n]`,
])("questions are read from %j", async (text) => {
  expect(await read(text, QUESTION)).toEqual([
    ["ab=1", "ab", "1"],
    ["ba-a", "b", ""],
  ]);
});

test.each([
  [`["ab=1", "ba-a"]`, ["ab=1", "ba-a"]],
  [`{\n  "presentation": "ab=1",\n  "name": null\n}`, ["ab=1"]],
  ["{a, b | ab = 1}\n[[a*b, b]]", ["{a, b | ab = 1}", "[[a*b, b]]"]],
  ["[ [ a*b, b ] ]", ["[ [ a*b, b ] ]"]],
])("JSON is told from a list in %j", async (text, presentations) => {
  expect((await read(text, ["presentation"])).flat()).toEqual(presentations);
});

test.each([
  ["presentation,x,note\nab=1,a,b", /^f, line 1: the header has no column "y"/],
  ["presentation,u,v,w\nab=1,a,b,a", /^f, line 1: the header has no column "x"/],
  ["presentation,x,y\nab=1,a", /^f, line 2: it has no cell for the column "y"/],
  ["ab=1\ta\t# b", /^f, line 1: .* found 2 fields/],
  [`[["ab=1", "a", "b"], {"presentation": "ab=1", "x": "a"}]`, /^f, line 1: item 2: it has no "y"/],
  [`{"presentation": {"lhs": "ab"}}`, /^f, line 1: its "presentation" is not text/],
  [`[\n{"presentation": "ab=1"},\n]`, /^f, line 3: it is not JSON \(a comma/],
  ["[]", /^f: it holds no presentation/],
])("the bad row of %j is named", async (text, message) => {
  await expect(read(text, QUESTION)).rejects.toThrow(message);
});

test("a title that could be a row gets a note", async () => {
  const notes = [];
  const rows = await read("Table: a=b\npresentation\nab=1", ["presentation"], (...note) =>
    notes.push(note),
  );
  expect([rows, notes]).toEqual([[["ab=1"]], [[1, expect.stringContaining("read as a title")]]]);
});
