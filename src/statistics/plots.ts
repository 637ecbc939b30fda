import { choicesOf, columnNamed, UNKNOWN, wordsFor } from "../../generator/query/columns.ts";
import { findRows, tally } from "../../generator/query/result.ts";
import { parseQuery } from "../../generator/query/syntax.ts";
import type { Table } from "../../generator/table/format.ts";

/** How many presentations match a query. */
export interface Figure {
  readonly count: number;
  readonly query: string;
}

/** The presentations of each length, divided by the values of a column. */
export interface Plot {
  readonly key: string;
  readonly title: string;
  readonly description: string;
  readonly lengths: readonly number[];
  /** Each has a figure for each length. */
  readonly series: readonly { value: string; title: string; figures: readonly Figure[] }[];
}

/** The keys that are plotted, with any groups of their values. A row and its mirror image must fall in one. */
const PLOTTED: Record<string, string[] | undefined> = {
  method: undefined,
  rules: ["1", "2", "3..5", "6..10", "11..30", ">30"],
  adian: undefined,
  cancellative: ["both", "left,right", "neither"],
  "residually-finite": undefined,
  "small-overlap": undefined,
  "word-hyperbolic": undefined,
  idempotents: undefined,
};

/** A site may have pages on other numbers of generators, which no figure counts. */
export const TWO_GENERATORS = "generators:2";

/** The plots of the lengths from 3 to `most`, for which the table must be complete. */
export function plotsOf(table: Table, most: number): Promise<Plot[]> {
  const lengths = Array.from({ length: most - 2 }, (_, i) => i + 3);

  async function figuresOf(term: string): Promise<Figure[]> {
    const letters = await table.cells("letters");
    const counts = tally((await findRows(table, parseQuery(term))).rows, letters);
    return lengths.map((length) => ({
      count: counts[letters.values.indexOf(length)] ?? 0,
      query: `${term} letters:${length} ${TWO_GENERATORS}`,
    }));
  }

  async function plotOf([key, ranges]: [string, string[] | undefined]): Promise<Plot> {
    const column = columnNamed(key, table.columns);
    const series = [];
    for (const value of [...(ranges ?? choicesOf(column)), UNKNOWN]) {
      const figures = await figuresOf(value.startsWith(">") ? key + value : `${key}:${value}`);
      const title = wordsFor(column, value)
        .replace("..", "–")
        .replace(">", "over ")
        .replace("left,right", "on one side");
      if (figures.some(({ count }) => count > 0)) series.push({ value, title, figures });
    }
    return { ...column, lengths, series };
  }

  return Promise.all(Object.entries(PLOTTED).map(plotOf));
}
