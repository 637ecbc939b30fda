import { InputError } from "../engine/kernel/words/input-error.ts";
import type { Note } from "../engine/notation/doubts.ts";
import { notesOn, printNote, type LineNote } from "../runtime/notes.ts";
import { lineError, type TextFile } from "../runtime/text-file.ts";
import { isJsonFile, jsonRows } from "./json-rows.ts";
import { listRows } from "./list.ts";
import { atRow, type Row, type RowShape } from "./row.ts";
import { findHeader, tableRows } from "./csv.ts";
import { isScriptFile, readWhole } from "./script-file.ts";

/**
 * The rows of a list, a table with a header, or JSON. Each has a cell for every column of `shape`.
 * A line that cannot be a row throws `InputError`.
 */
export function readRows(
  file: TextFile,
  shape: RowShape,
  note?: LineNote,
): Iterable<Row> | AsyncIterable<Row> {
  if (isJsonFile(file)) return jsonRows(file, shape);
  const header = findHeader(file, shape, note);
  return header && header.columns.length > 1
    ? tableRows(file, shape, header, note)
    : listRows(file, shape, header?.line, note);
}

/** Runs `read` on the one presentation in a program or a catalogue file. Throws `InputError`. */
export async function readSingle<T>(
  file: TextFile,
  read: (text: string, note?: Note) => T,
): Promise<T> {
  if (isScriptFile(file)) return readWhole(file, (code) => read(code, printNote));
  const note = notesOn(file);
  let found: T | undefined;
  for await (const row of readRows(file, { columns: ["presentation"], read }, note)) {
    if (found !== undefined) {
      throw lineError(file, row.line, "a second presentation; solve --file reads a list");
    }
    found = atRow(file, row, note, (onRow) => read(row.cells.presentation ?? "", onRow));
  }
  if (found === undefined) throw new InputError(`${file.name}: it lists no presentation`);
  return found;
}
