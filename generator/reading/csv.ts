import { Readable } from "node:stream";
import type { LineNote } from "../runtime/notes.ts";
import { lineError, type Line, type TextFile } from "../runtime/text-file.ts";
import { numberedItem } from "./numbered.ts";
import { columnName, FORMULA, SPREADSHEET_ERROR, type Row, type RowShape } from "./row.ts";
import { unlessRefused } from "../formats/refusal.ts";

/** The line that names a table's columns. */
export interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly columns: readonly string[];
}

const DELIMITERS = ["\t", ";", ",", "|"];
const UNCLOSED = "a quotation mark is not closed";

/** How far down a header may stand, comments and blank lines aside. */
const MOST_TITLE_LINES = 20;

/** The first line with a cell that names the first column of `shape`, unless a row comes before it. */
export function findHeader(file: TextFile, shape: RowShape, note?: LineNote): Header | undefined {
  const titles: Line[] = [];
  for (const { number, text } of file.lines()) {
    const isNumbered = shape.columns.length > 1 && /^#\d/.test(text);
    if (isNumbered && readingOf(text, shape) === "row") break;
    // The first column of a header may be called #.
    if (/^\s*(?:#(?![\t;,|])|$)/.test(text)) continue;
    for (const delimiter of DELIMITERS) {
      const names = text.split(delimiter).map(columnName);
      if (!names.includes(shape.columns[0])) continue;
      for (const title of titles.filter(({ text }) => readingOf(text, shape) === "doubtful")) {
        note?.(title.number, `it is read as a title; if it is a row, move it below line ${number}`);
      }
      return { line: number, delimiter, columns: columnsOf(file, number, names, shape) };
    }
    if (titles.push({ number, text }) > MOST_TITLE_LINES || readingOf(text, shape) === "row") break;
  }
  return undefined;
}

/** Columns that the shape needs and the header lacks are the header's others, if as many are left. */
function columnsOf(file: TextFile, line: number, names: string[], shape: RowShape): string[] {
  const known = [...shape.columns, "name", "note"];
  const repeated = known.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (repeated) throw lineError(file, line, `two columns are called "${repeated}"`);
  const missing = shape.columns.filter((name) => !names.includes(name));
  if (missing.length === 0) return names;
  const others = names.flatMap((name, i) => (name === "" || known.includes(name) ? [] : i));
  if (missing.length < shape.columns.length - 1 || others.length !== missing.length) {
    throw lineError(file, line, `the header has no column "${missing[0]}"`);
  }
  return names.map((name, i) => missing[others.indexOf(i)] ?? name);
}

/** A relation is data, and is never skipped as a title. Prose is a title, `=` or not. */
function readingOf(text: string, { columns, read }: RowShape): "row" | "doubtful" | "title" {
  const [cell, ...others] = columns.length > 1 ? text.split("\t") : [text];
  const isRow = others.join("").trim() !== "";
  if (!isRow && (!cell.includes("=") || /^"?sep=|\p{L}{3} \p{L}{3}/u.test(cell))) return "title";
  const notes: string[] = [];
  if (unlessRefused(() => read(cell, (note) => notes.push(note))) === undefined) return "title";
  return isRow || notes.length === 0 ? "row" : "doubtful";
}

/** A row for each record below the header that is neither empty nor a comment. */
export async function* tableRows(
  file: TextFile,
  shape: RowShape,
  header: Header,
  note?: LineNote,
): AsyncGenerator<Row> {
  const { delimiter, columns } = header;
  const [key, ...others] = shape.columns;
  const position = columns.indexOf(key);
  for await (const { line, values } of records(file, header)) {
    // The parser keeps the quotes of a cell that is closed badly, and may have swallowed rows.
    if (values.some((value) => value.startsWith('"') && value.includes("\n"))) {
      throw lineError(file, line, UNCLOSED);
    }
    // A row that starts with # is a comment, unless it is a name such as #1 beside a presentation.
    if (SPREADSHEET_ERROR.test(values[position] ?? "")) throw lineError(file, line, FORMULA);
    if (position === 0) {
      values[0] = numberedItem(values[0], shape.read, (doubt) => note?.(line, doubt)) ?? values[0];
    }
    const cell = (values[position] ??= "");
    const isComment = /^#/.test(values[0]) && !(position > 0 && /^#\d/.test(values[0]) && cell);
    // Files that were joined together repeat their header.
    const isHeader = cell.length >= key.length && columnName(cell) === key;
    if (isComment || isHeader || values.every((value) => !value)) continue;
    if (values.slice(columns.length).some((value) => value !== "")) {
      const sign = delimiter === "\t" ? "a tab" : `"${delimiter}"`;
      const cause = `it has more cells than the header; put quotes round a cell that holds ${sign}`;
      throw lineError(file, line, cause);
    }
    const cells = Object.fromEntries(columns.map((name, i) => [name, values[i]]));
    const missing = others.find((name) => cells[name] === undefined);
    if (missing) throw lineError(file, line, `it has no cell for the column "${missing}"`);
    yield { line, cells };
  }
}

async function* records(
  file: TextFile,
  header: Header,
): AsyncGenerator<{ line: number; values: string[] }> {
  // Every command can read a table, and few runs do.
  const { CsvError, parse } = await import("csv-parse");
  let next = header.line + 1;
  const parser = parse({
    delimiter: header.delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    trim: header.delimiter !== "\t",
    on_record: (record, { lines }) => {
      const line = header.line + lines - record.join("").split("\n").length + 1;
      next = header.line + lines + 1;
      return [String(line), ...record];
    },
  });
  // The parser is fed in pieces, so that it holds few records at once.
  const body = file.text().replace(new RegExp(`^(?:[^\\n]*\\n?){${header.line}}`), "");
  const pieces = Readable.from(body.match(/[^]{1,65536}/gu) ?? []);
  try {
    for await (const [line, ...values] of pieces.pipe(parser)) {
      yield { line: Number(line), values: values.map((value: string) => value.trim()) };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const isUnclosed = error.code === "CSV_QUOTE_NOT_CLOSED";
    throw lineError(file, next, isUnclosed ? UNCLOSED : "a quoted cell is followed by more text");
  }
}
