import { InputError } from "../engine/kernel/words/input-error.ts";
import { jsonTexts, parseJson } from "../runtime/json-file.ts";
import { contentLines, type TextFile } from "../runtime/text-file.ts";
import { atRow, columnName, type Row, type RowShape } from "./row.ts";

/** Whether the file opens as JSON does, and not as `{a, b | ab = 1}` or GAP's `[[a*b, b]]`. */
export function isJsonFile(file: TextFile): boolean {
  let opening = "";
  for (const { text } of contentLines(file)) {
    opening += text.slice(0, 200).replace(/\s/g, "");
    if (opening.length > 2) break;
  }
  return /^(?:\{["}]|\[(?:\{["}]|\[?"|\]$))/.test(opening);
}

/** A row for each object, for each array of the shape's cells, and for each text that is one cell. */
export async function* jsonRows(file: TextFile, { columns }: RowShape): AsyncGenerator<Row> {
  let [last, count] = [0, 0];
  for await (const { number: line, text } of jsonTexts(file, columns[0])) {
    count++;
    const row = { line, ...(line === last && { item: count }), cells: {} };
    last = line;
    yield { ...row, cells: atRow(file, row, undefined, () => cellsOf(parseJson(text), columns)) };
  }
}

function cellsOf(value: unknown, columns: readonly string[]): Row["cells"] {
  if (Array.isArray(value) && value.length !== columns.length) {
    throw new InputError(`expected an object with ${columns.map((x) => `"${x}"`).join(", ")}`);
  }
  const fields: [string, unknown][] =
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.entries(value).map(([key, field]) => [columnName(key), field])
      : [value].flat().map((field, i) => [columns[i], field]);
  const cells = Object.fromEntries(
    fields
      .filter(([, field]) => typeof field === "string" || typeof field === "number")
      .map(([name, field]) => [name, String(field).trim()]),
  );
  const missing = columns.find((name) => cells[name] === undefined);
  if (missing === undefined) return cells;
  const isThere = fields.some(([name]) => name === missing);
  throw new InputError(isThere ? `its "${missing}" is not text` : `it has no "${missing}"`);
}
