import type { LineNote } from "../runtime/notes.ts";
import { lineError, type TextFile } from "../runtime/text-file.ts";
import { numberedItem } from "./numbered.ts";
import { columnName, FORMULA, SPREADSHEET_ERROR, unquote, type Row, type RowShape } from "./row.ts";

/** A row for each line below line `header` that is neither blank nor a comment. */
export function* listRows(
  file: TextFile,
  { columns, read }: RowShape,
  header = 0,
  note?: LineNote,
): Generator<Row> {
  const [key] = columns;
  const needsHeader = `a table needs a header with a "${key}" column, and a comment starts with #`;
  const first = (text: string): string => itemOf(columns.length > 1 ? text.split("\t")[0] : text);
  let isFirst = header === 0;
  for (const { number, text: whole } of file.lines()) {
    if (number <= header) continue;
    if (SPREADSHEET_ERROR.test(whole.trim())) throw lineError(file, number, FORMULA);
    const text = /^\s*"?#\d/.test(whole)
      ? numberedItem(
          columns.length > 1 ? whole : cellOf(whole),
          (item) => read(first(item)),
          (doubt) => note?.(number, doubt),
        )
      : whole;
    const item = itemOf(text ?? "");
    if (text === undefined || item === "" || item === '"') continue;
    if (columns.length > 1) {
      // Files that were joined together repeat their header.
      if (columnName(first(text)) !== key) yield tabbedRow(file, number, text, columns);
      continue;
    }
    if (isFirst && /^[\p{L}\d\s,;"]*$/u.test(item)) {
      throw lineError(file, number, `no "=" was found; ${needsHeader}`);
    }
    if (hasOtherCells(item)) throw lineError(file, number, `it has several cells; ${needsHeader}`);
    isFirst = false;
    yield { line: number, cells: { [key]: item } };
  }
}

function tabbedRow(file: TextFile, line: number, text: string, columns: readonly string[]): Row {
  const values = text.replace(/(?<=\S)\s+#.*/, "").split("\t");
  const { length } = values;
  if (length >= columns.length && values.slice(columns.length).join("").trim() === "") {
    return { line, cells: Object.fromEntries(columns.map((name, i) => [name, values[i]])) };
  }
  const found = `${length} ${length === 1 ? "field" : "fields"}`;
  const cause = `expected ${columns.join(", ")}, separated by tabs or named in a header, but found ${found}`;
  throw lineError(file, line, cause);
}

/** The presentation on a line of a list, or on a line that `solve --file` has printed. */
function itemOf(text: string): string {
  return (
    /^(?:decidable|unsolved)\t([^\t]*=[^\t]*)/.exec(text)?.[1] ?? cellOf(text.split("#", 1)[0])
  );
}

/** A spreadsheet quotes a cell that has a comma, and may pad its rows with empty cells. */
function cellOf(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s,;]/.test(text[end - 1])) end--;
  const cell = text.slice(0, end);
  return cell.includes('"') ? unquote(cell) : cell;
}

/** Whether a whole relation stands beside a name, whose letters would be read as generators. */
function hasOtherCells(text: string): boolean {
  if (!text.includes("\t")) return false;
  const cells = text.split("\t");
  const relation = cells.find((cell) => /[\p{L}\d)] *= *[\p{L}\d(]/u.test(cell));
  if (relation === undefined || /[<⟨|:]/.test(text)) return false;
  return cells.some(
    (cell) => new Set(cell.match(/\p{L}/gu)?.filter((x) => !relation.includes(x))).size > 2,
  );
}
