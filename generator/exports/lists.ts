import { spelledBy } from "../ranges/spelling.ts";
import { showCompactly } from "../engine/kernel/words/display.ts";
import { letterAt, type Word } from "../engine/kernel/words/word.ts";
import { safeCsv } from "../formats/csv.ts";
import { spell } from "../query/columns.ts";
import type { Column, Value } from "../properties/column.ts";
import type { Table } from "../table/format.ts";

/** A way to write rows, a line each. */
export interface ListFormat {
  head?(keys: string[]): string;
  start(label: string): string;
  /** What a value adds to its line. It is asked once for each value of a column. */
  cell(value: Value, column: Column, index: number): string;
  readonly end: string;
  readonly foot?: string;
}

const [ROWS_AT_ONCE, COLUMNS_IN_RUN] = [2000, 6];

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

/** A list in pieces of whole lines, each with the number of rows done. */
export async function* writeList(
  table: Table,
  rows: Uint32Array,
  columns: readonly Column[],
  format: ListFormat,
): AsyncGenerator<{ text: string; done: number }> {
  const [labels, ...cells] = await Promise.all(
    ["label", ...columns.map(({ key }) => key)].map(table.cells),
  );
  const known = cells.map(({ values }) => new Array<string>(values.length));

  // Neighbouring rows differ in few cells, so each run of columns is written anew only when it does.
  const runs: string[] = [];
  function lineOf(row: number, last?: number): string {
    let line = format.start(labels.values[row + 1] as string);
    for (let from = 0, run = 0; from < cells.length; from += COLUMNS_IN_RUN, run++) {
      const to = Math.min(from + COLUMNS_IN_RUN, cells.length);
      let i = from;
      while (last !== undefined && i < to && cells[i].codes[row] === cells[i].codes[last]) i++;
      if (i < to) {
        const pieces = [];
        for (i = from; i < to; i++) {
          const code = cells[i].codes[row];
          pieces.push((known[i][code] ??= format.cell(cells[i].values[code], columns[i], i)));
        }
        runs[run] = pieces.join("");
      }
      line += runs[run];
    }
    return line + format.end;
  }

  yield { text: format.head?.(columns.map(({ key }) => key)) ?? "", done: 0 };
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
    const done = Math.min(start + ROWS_AT_ONCE, rows.length);
    let text = "";
    for (let at = start; at < done; at++) text += lineOf(rows[at], rows[at - 1]);
    yield { text, done };
  }
  yield { text: format.foot ?? "", done: rows.length };
}
