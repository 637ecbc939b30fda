/**
 * A store keeps every certificate that Rocq and the table need. Hard cases more than double with each
 * letter, so for longer relations it keeps only those that the first round of search does not find.
 */
import { solve } from "../engine/decision/solve.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { CENSUS_SIDE, SHORT_RELATION } from "../ranges/enumerations.ts";
import { spelledBy } from "../ranges/spelling.ts";
import type { StoreEntry } from "./format.ts";

/** The rounds of search that stand in for the store: none for a relation that Rocq covers. */
export function roundsInPlaceOfStore({ lhs, rhs }: Presentation): number {
  const isShort = lhs.length + rhs.length <= SHORT_RELATION;
  return isShort || Math.max(lhs.length, rhs.length) <= CENSUS_SIDE ? 0 : 1;
}

/** Whether a recheck would settle the entry's monoid by the same method without it. */
export async function isSpare(entry: StoreEntry): Promise<boolean> {
  if (entry.kind !== "certificate") return false;
  const presentation = spelledBy(entry.label);
  const effort = roundsInPlaceOfStore(presentation);
  if (effort === 0) return false;
  const { method } = await solve(presentation, { effort });
  return method === entry.certificate.criterion.kind;
}
