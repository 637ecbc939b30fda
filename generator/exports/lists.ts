import { spelledBy } from "../catalogue/spelling.ts";
import { showCompactly } from "../engine/kernel/words/display.ts";
import { letterAt, type Word } from "../engine/kernel/words/word.ts";
import { safeCsv } from "../formats/csv.ts";
import { spell } from "../query/columns.ts";
import type { Column, Value } from "../properties/column.ts";
import { labelsIn, type Table } from "../table/format.ts";

/** A way to write rows, a line each. */
export interface ListFormat {
  head?(keys: string[]): string;
  /** ASCII, as labels are. */
  start(label: string): string;
  /** What a value adds to its line. It is asked once for each value of a column. */
  cell(value: Value, column: Column, index: number): string;
  readonly end: string;
  readonly foot?: string;
}

const ROWS_AT_ONCE = 2000;

/** Labels, with any columns as a comment, so that it is a catalogue. */
export const PLAIN: ListFormat = {
  start: (label) => label,
  cell: (value, { key }, index) => `${index === 0 ? "\t#" : ""} ${key}:${spell(value)}`,
  end: "\n",
};

export const JSON_LINES: ListFormat = {
  start: (label) => `{"label":"${label}"`,
  cell: (value, { key }) => `,"${key}":${JSON.stringify(value)}`,
  end: "}\n",
};

/** An unknown value is an empty cell. A label needs no quoting. */
export const CSV: ListFormat = {
  head: (keys) => `${["label", ...keys]}\n`,
  start: (label) => label,
  cell: (value, { type }) =>
    typeof value === "string"
      ? csvCell(value)
      : value && type === "sequence"
        ? `,"${value}"`
        : `,${value ?? ""}`,
  end: "\n",
};

/** The column `presentation` makes it a catalogue too. */
export const CATALOGUE_CSV: ListFormat = {
  ...CSV,
  head: (keys) => `${["label", "presentation", ...keys]}\n`,
  start: (label) =>
    /^[a-z]+-(?:[a-z]+|1)$/.test(label)
      ? `${label},${label.replace("-", "=")}`
      : label + csvCell(showCompactly(spelledBy(label))),
};

function csvCell(text: string): string {
  return safeCsv([["", text]]).slice(0, -1);
}

export const GAP: ListFormat = {
  head: () => `# A record for each presentation. An unknown value is left out: test IsBound(r.rules) first.
# List(presentations, monoidOf) gives the monoids.
monoidOf := function(entry)
  local F;
  F := FreeMonoid(entry.alphabet);
  return F / [List(entry.relation, w -> AssocWordByLetterRep(FamilyObj(One(F)), w))];
end;;
presentations := [
`,
  // GAP orders all its objects, so any value for unknown would pass one comparison or its opposite.
  cell: (value, column) =>
    value === null ? "" : `, ${column.key.replaceAll("-", "_")} := ${gapValue(value, column)}`,
  start(label) {
    const { generators, lhs, rhs } = spelledBy(label);
    const numbers = (word: Word): number[] => Array.from(word, (x) => letterAt(x) + 1);
    const [alphabet, relation] = [generators, [lhs, rhs].map(numbers)].map((x) =>
      JSON.stringify(x),
    );
    return `  rec(label := "${label}", alphabet := ${alphabet}, relation := ${relation}`;
  },
  end: "),\n",
  foot: "];;\n",
};

function gapValue(value: Value, { type }: Column): string {
  // GAP does not compare a float with an integer.
  if (type === "number" && Number.isInteger(value)) return `${value}.0`;
  return JSON.stringify(typeof value === "string" ? value.replace(/\p{Cc}/gu, " ") : value);
}

/** A list in pieces of UTF-8, each with the number of rows done. */
export async function* writeList(
  table: Table,
  rows: Uint32Array,
  columns: readonly Column[],
  format: ListFormat,
): AsyncGenerator<{ bytes: Uint8Array<ArrayBuffer>; done: number }> {
  const encoder = new TextEncoder();
  const [labels, ...cells] = await Promise.all([
    labelsIn(table),
    ...columns.map(({ key }) => table.cells(key)),
  ]);
  const known = cells.map(({ values }) => new Array<Uint8Array>(values.length));
  const pieceOf = (i: number, code: number): Uint8Array =>
    (known[i][code] ??= encoder.encode(format.cell(cells[i].values[code], columns[i], i)));
  const end = encoder.encode(format.end);

  // The whole table has millions of cells, which are far quicker to copy as bytes than as text.
  function linesOf(some: Uint32Array): Uint8Array<ArrayBuffer> {
    const starts = Array.from(some, (row) => format.start(labels[row]));
    const places = new Uint32Array(some.length + 1);
    for (const [i, { codes }] of cells.entries()) {
      for (let line = 0; line < some.length; line++) {
        places[line + 1] += pieceOf(i, codes[some[line]]).length;
      }
    }
    starts.forEach((start, line) => (places[line + 1] += places[line] + start.length + end.length));
    const bytes = new Uint8Array(places[some.length]);
    function append(line: number, piece: Uint8Array): void {
      const at = places[line];
      for (let k = 0; k < piece.length; k++) bytes[at + k] = piece[k];
      places[line] += piece.length;
    }
    starts.forEach((start, line) => {
      for (let k = 0; k < start.length; k++) bytes[places[line]++] = start.charCodeAt(k);
    });
    for (const [i, { codes }] of cells.entries()) {
      for (let line = 0; line < some.length; line++) append(line, known[i][codes[some[line]]]);
    }
    starts.forEach((_, line) => append(line, end));
    return bytes;
  }

  yield { bytes: encoder.encode(format.head?.(columns.map(({ key }) => key))), done: 0 };
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
    const some = rows.subarray(start, start + ROWS_AT_ONCE);
    yield { bytes: linesOf(some), done: start + some.length };
  }
  yield { bytes: encoder.encode(format.foot), done: rows.length };
}
