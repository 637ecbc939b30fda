import type { Note } from "../engine/notation/doubts.ts";
import { readNamed } from "../formats/words.ts";
import type { LineNote } from "../runtime/notes.ts";
import { atLine } from "../runtime/text-file.ts";

/** A row of a file: its cells by column name, and the line on which it starts. */
export interface Row {
  readonly line: number;
  /** Which item of a JSON array it is, counted from 1, if the line has others before it. */
  readonly item?: number;
  readonly cells: Readonly<Record<string, string | undefined>>;
}

/** What each row of a file must have. */
export interface RowShape {
  /** The first has a relation. A list without a header has them in this order, parted by tabs. */
  readonly columns: readonly string[];
  /** Reads a cell of the first column, and throws `InputError` if it cannot. */
  readonly read: (cell: string, note?: Note) => unknown;
}

/** What a spreadsheet saves for a cell such as `=ab`, which is no comment. */
export const SPREADSHEET_ERROR = /^#(?:NAME\?|VALUE!|REF!|ERROR!|N\/A)[\s,;]*$/;
export const FORMULA = "a spreadsheet has taken the cell for a formula; format the column as text";

/** Runs `read`, and adds the row's place to its notes and to any `InputError` that it throws. */
export function atRow<T>(
  file: { name: string },
  { line, item }: Row,
  note: LineNote | undefined,
  read: (note: Note) => T,
): T {
  const onLine: Note = (text) => note?.(line, text);
  return atLine(file, line, () =>
    item === undefined ? read(onLine) : readNamed(`item ${item}`, read, onLine),
  );
}

/** The column that a header's cell or a JSON key names. */
export function columnName(cell: string): string {
  return unquote(cell)
    .toLowerCase()
    .replace(/^(presentation|name|note)s$/, "$1");
}

/** A cell without the quotation marks and spaces round it. */
export function unquote(text: string): string {
  return (/^\s*"(.*)"\s*$/s.exec(text)?.[1] ?? text).trim();
}
