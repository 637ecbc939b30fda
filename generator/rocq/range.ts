import { censusIndex } from "../catalogue/enumerations.ts";

/** Whether `npm run verify` proves that the presentation which `label` spells is decidable. */
export function isProvedInRocq(label: string): boolean {
  return censusIndex(label) !== undefined;
}
