import type { Census } from "../result.ts";
import type { Row, Summary } from "./summary.ts";

/** A way to say how long the relation of a label on two generators is. */
export type Measure = (label: string) => number;

function sideLengths(label: string): number[] {
  return label.split("-", 2).map((side) => (side === "1" ? 0 : side.length));
}

export const totalLength: Measure = (label) => sideLengths(label).reduce((m, n) => m + n);

export const longerSide: Measure = (label) => Math.max(...sideLengths(label));

/** Counts `labels` by `measure`, given their census. */
export function countRows(labels: Iterable<string>, census: Census, measure: Measure): Row[] {
  const needsStore = census.outcomes.map(({ route }) => route !== "known" && route !== "weights");
  const rows: Row[] = [];
  let index = 0;
  for (const label of labels) {
    const letters = measure(label);
    const row = (rows[letters] ??= { letters, all: 0, hard: 0 });
    row.all++;
    if (needsStore[census.members[index++]]) row.hard++;
  }
  return rows.filter(Boolean);
}

/** How a range stands, length by length. */
export interface Tally {
  readonly rows: readonly (Row & { unsolved: number })[];
  /** The greatest length in the range. */
  readonly most: number;
  readonly total: number;
  readonly unsolved: number;
  /** Nothing of at most this length is unsolved. */
  readonly settled: number;
}

/** The tally of a range with these rows. `holdouts` may include some that are too long for it. */
export function tally(rows: readonly Row[], holdouts: readonly string[], measure: Measure): Tally {
  const lengths = holdouts.map(measure);
  const full = rows.map((row) => {
    return { ...row, unsolved: lengths.filter((length) => length === row.letters).length };
  });
  const most = rows[rows.length - 1].letters;
  return {
    rows: full,
    most,
    total: full.reduce((sum, { all }) => sum + all, 0),
    unsolved: full.reduce((sum, { unsolved }) => sum + unsolved, 0),
    settled: (full.find(({ unsolved }) => unsolved > 0)?.letters ?? most + 1) - 1,
  };
}

/** Whether `label` has the shape `bua = ava` or `bua = a`. */
export function hasShape(label: string): boolean {
  return /^b[ab]*a-a(?:[ab]*a)?$/.test(label);
}

/** The tallies of the two ranges of a summary. */
export function talliesOf({ byLength, bySide, holdouts }: Summary): {
  byLength: Tally;
  bySide: Tally;
} {
  return {
    byLength: tally(byLength, holdouts, totalLength),
    bySide: tally(bySide, holdouts.filter(hasShape), longerSide),
  };
}
