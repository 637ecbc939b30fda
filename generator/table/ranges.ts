import { loadCatalogue } from "../catalogue/catalogue.ts";
import { CENSUS_SIDE } from "../ranges/enumerations.ts";
import { spelledBy } from "../ranges/spelling.ts";
import type { Table } from "./format.ts";

/** The catalogues whose members are the rows of the package's own table. */
export const TABLE_RANGES = ["census", "length:16"];

/** The members of some catalogues, in the order of a table's rows. */
export async function labelsOf(ranges: readonly string[]): Promise<string[]> {
  const byLetters: Set<string>[] = [];
  for (const range of ranges) {
    for (const label of (await loadCatalogue(range)).labels) {
      const { lhs, rhs } = spelledBy(label);
      (byLetters[lhs.length + rhs.length] ??= new Set()).add(label);
    }
  }
  return byLetters.flatMap((labels) => [...labels].sort());
}

/**
 * Whether a table has as many rows as its ranges call for, with each pair of lengths of the sides.
 * A range that is a list, such as a file, may add any others.
 */
export async function fitsRanges({ rows, ranges, cells }: Table): Promise<boolean> {
  const sized = ranges.map((range) =>
    /^(\w+):(\d+)$/.exec(range === "census" ? `census:${CENSUS_SIDE}` : range),
  );
  const most = (kind: string): number =>
    Math.max(0, ...sized.map((match) => (match?.[1] === kind ? Number(match[2]) : 0)));
  const [longer, shorter] = await Promise.all([cells("longer"), cells("shorter")]);
  const found = longer.values.map(() => shorter.values.map(() => 0));
  for (let row = 0; row < rows; row++) found[longer.codes[row]][shorter.codes[row]]++;

  let total = 0;
  for (let m = 1; m <= Math.max(...["length", "sides", "shapes", "census"].map(most)); m++) {
    for (let n = 0; n <= m; n++) {
      const isWhole = m <= most("sides") || (m > 1 && m + n <= most("length"));
      const hasShapes = m <= most("census") || m + n <= most("shapes");
      const count = isWhole ? relationsWith(m, n) : hasShapes ? shapesWith(m, n) : 0;
      if ((found[longer.values.indexOf(m)]?.[shorter.values.indexOf(n)] ?? 0) < count) return false;
      total += count;
    }
  }
  return total === rows || sized.includes(null);
}

/** The labels on two generators with different sides of m ≥ n letters, by Burnside's lemma. */
function relationsWith(m: number, n: number): number {
  // The words that are fixed by: nothing done; exchanging the letters; reversal; and both.
  const fixed = (k: number): number[] => [
    2 ** k,
    0 ** k,
    2 ** Math.ceil(k / 2),
    k % 2 ? 0 : 2 ** (k / 2),
  ];
  const pairs = fixed(m).map((f, i) => (m > n ? f * fixed(n)[i] : (f * (f - 1) + 2 ** m - f) / 2));
  return pairs.reduce((sum, count) => sum + count) / 4;
}

/** The labels `bua-ava` and `bua-a` with sides of m ≥ n letters, in either order. */
function shapesWith(m: number, n: number): number {
  if (m < 2 || n < 1) return 0;
  return n === 1 ? 2 ** (m - 2) : 2 ** (m + n - 4) * (m === n ? 1 : 2);
}
