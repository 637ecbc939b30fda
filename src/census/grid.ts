import type { Census, CensusVerdict } from "../../generator/census/result.ts";
import { CENSUS_COLUMNS, censusLabel } from "../../generator/ranges/enumerations.ts";
import type { Presentation } from "../../generator/engine/kernel/words/presentation.ts";
import { lookupHref, monoidHref } from "../links.ts";
import { fetchFile } from "../fetch-file.ts";

/** The compact index of the census. Each member is a character, which numbers its outcome. */
export interface Grid {
  readonly version: 1;
  readonly outcomes: readonly CensusVerdict[];
  readonly cells: string;
}

const FIRST_CODE = "0".charCodeAt(0);
const GENERATORS = ["a", "b"];

/** The side `bua` of each row, and the side `a` or `ava` of each column. */
export const ROW_WORDS = Array.from(
  { length: CENSUS_COLUMNS - 1 },
  (_, row) => censusLabel(row * CENSUS_COLUMNS).split("-")[0],
);
export const COLUMN_WORDS = Array.from(
  { length: CENSUS_COLUMNS },
  (_, column) => censusLabel(column).split("-")[1],
);

/** The compact index of `census`. */
export function gridOf({ outcomes, members }: Census): Grid {
  const codes = outcomes.map((_, index) => String.fromCharCode(FIRST_CODE + index));
  return { version: 1, outcomes, cells: members.map((outcome) => codes[outcome]).join("") };
}

/** How the member at `index` stands. */
export function outcomeAt({ outcomes, cells }: Grid, index: number): CensusVerdict {
  return outcomes[cells.charCodeAt(index) - FIRST_CODE];
}

/** The row and the column of the member at `index`. */
export function cellAt(index: number): [row: number, column: number] {
  return [Math.floor(index / CENSUS_COLUMNS), index % CENSUS_COLUMNS];
}

/** The member at `index`. */
export function memberAt(index: number): Presentation {
  const lhs = ROW_WORDS[Math.floor(index / CENSUS_COLUMNS)];
  return { generators: GENERATORS, lhs, rhs: COLUMN_WORDS[index % CENSUS_COLUMNS] };
}

/** In a browser: the index, and for each member the address of its page or else of Lookup. */
export async function fetchGrid(): Promise<{ grid: Grid; addressOf(index: number): string }> {
  const [cells, bits] = await Promise.all(
    ["/data/census.json", "/data/census-pages.bin"].map((path) => fetchFile(path)),
  );
  const hasPage = new Uint8Array(await bits.arrayBuffer());
  return {
    grid: await cells.json(),
    addressOf: (index) =>
      (hasPage[index >> 3] & (1 << (index & 7)) ? monoidHref : lookupHref)(censusLabel(index)),
  };
}
