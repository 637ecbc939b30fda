/** We ask others to attack a relation only once we have searched it as far as we ask them to. */
import { PORTFOLIO, type SearchName } from "../../engine/decision/solve.ts";
import { roundsTried, secondsSpent, type StoreEntry } from "../../store/format.ts";

/** The rounds that an unsolved relation must withstand to be called a holdout. */
export const HOLDOUT_ROUNDS = { windows: 7, completion: 5 } as const;

/** How far a search has gone in vain. `seconds` is the CPU time of its long rounds. */
export interface Tried {
  readonly search: SearchName;
  readonly round: number;
  readonly seconds: number;
}

/** The searches that have begun, by the store's `entry` or by a run of this `effort`. */
export function searchesTried(entry: StoreEntry | undefined, effort = 0): Tried[] {
  const record = entry?.kind === "searched" ? entry : { rounds: {} };
  const rounds: Partial<Record<string, number>> = roundsTried(record);
  return PORTFOLIO.flatMap(({ name: search, from }) => {
    const round = Math.max(rounds[search] ?? 0, effort);
    return round >= from ? [{ search, round, seconds: secondsSpent(record, search) }] : [];
  });
}

/** Whether these searches make a relation a holdout. */
export function hasWithstood(tried: readonly Tried[]): boolean {
  return Object.entries(HOLDOUT_ROUNDS).every(([name, least]) =>
    tried.some(({ search, round }) => search === name && round >= least),
  );
}
