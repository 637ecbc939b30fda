import { censusIndex, censusLabels, shapeLabels } from "../catalogue/enumerations.ts";

/** The second theorem covers the census's shapes with at most this many letters in all. */
export const SHORT_RELATION = 16;

/** Whether `npm run verify` proves that the presentation which `label` spells is decidable. */
export function isProvedInRocq(label: string): boolean {
  const isShort = /^b[ab]*a-a(?:[ab]*a)?$/.test(label) && label.length - 1 <= SHORT_RELATION;
  return censusIndex(label) !== undefined || isShort;
}

/** The labels of which `isProvedInRocq` holds. Rocq makes its own list. */
export function* provedLabels(): Generator<string> {
  yield* censusLabels();
  for (const label of shapeLabels(SHORT_RELATION)) {
    if (censusIndex(label) === undefined) yield label;
  }
}
