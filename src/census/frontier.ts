import type { Census } from "../../generator/catalogue/census/result.ts";
import { runCensus } from "../../generator/catalogue/census/run.ts";
import { CENSUS_SIDE, censusIndex, censusLabels } from "../../generator/catalogue/enumerations.ts";
import { readSummary } from "../../generator/catalogue/frontier/summary.ts";
import { hasStoredSystem } from "../../generator/catalogue/frontier/systems.ts";
import {
  countRows,
  longerSide,
  talliesOf,
  tally,
  totalLength,
  type Tally,
} from "../../generator/catalogue/frontier/tally.ts";

/** An unsolved monoid, and whether a short search finds a loop in its Adian system. */
export interface Holdout {
  readonly label: string;
  readonly loops: boolean;
}

/** How far the store reaches. Without a summary, that is known only for the census. */
export interface Frontier {
  readonly bySide: Tally;
  readonly byLength?: Tally;
  /** Shortest first. */
  readonly holdouts: readonly Holdout[];
  readonly withoutSystem?: readonly string[];
}

/** How many holdouts lie in the ranges, where none is missing from the list. */
export function countInRanges({ bySide, byLength, holdouts }: Frontier): number {
  return holdouts.filter(
    ({ label }) => longerSide(label) <= bySide.most || totalLength(label) <= (byLength?.most ?? 0),
  ).length;
}

/** The census, by the length of the longer side. */
export function censusTally(census: Census): Tally {
  const rows = countRows(censusLabels(CENSUS_SIDE), census, longerSide);
  return tally(rows, census.unsolved, longerSide);
}

/**
 * The store's summary, less what the store has settled since. A summary that `census`, which has
 * been rechecked, contradicts is not used.
 */
export async function currentFrontier(census: Census, store?: string): Promise<Frontier> {
  const summary = readSummary(store);
  if (!summary || !census.unsolved.every((label) => summary.holdouts.includes(label))) {
    const holdouts = census.unsolved.map((label) =>
      holdoutAt(census, censusIndex(label) ?? -1, label),
    );
    return { bySide: censusTally(census), holdouts };
  }
  const now = await runCensus(summary.holdouts, { store, jobs: 1 });
  return {
    ...talliesOf({ ...summary, holdouts: [...now.unsolved] }),
    holdouts: now.unsolved.map((label) => holdoutAt(now, summary.holdouts.indexOf(label), label)),
    withoutSystem: summary.withoutSystem.filter((label) => !hasStoredSystem(label, store)),
  };
}

function holdoutAt({ outcomes, members }: Census, index: number, label: string): Holdout {
  return { label, loops: outcomes[members[index]].route === "unsolved-loop" };
}
