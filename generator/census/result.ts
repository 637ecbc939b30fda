import type { Method } from "../engine/kernel/certificate/format.ts";
import { censusLabel, compareLabels } from "../ranges/enumerations.ts";
import { ROUTES, type Route } from "../store/routes.ts";

/** How a monoid stands. One that only a cited theorem settles first may have any `method`. */
export interface CensusVerdict {
  /** That of the checked certificate which `solve` gives. */
  readonly method: Method | null;
  readonly effective: boolean;
  readonly route: Route;
}

/** The checked verdicts on a list of monoids. */
export interface Census {
  readonly total: number;
  readonly outcomes: readonly CensusVerdict[];
  /** For each monoid of the list, the position of its outcome in `outcomes`. */
  readonly members: readonly number[];
  /** Labels, shortest first. */
  readonly unsolved: readonly string[];
  readonly damaged: readonly { label: string; reason: string }[];
}

/** What `monoids census --json` prints. */
export interface CensusSummary {
  readonly total: number;
  readonly byMethod: Partial<Record<Method, number>>;
  readonly byRoute: Record<Route, number>;
  readonly effective: number;
  readonly unsolved: readonly string[];
}

/** The counts of a census. Methods come most frequent first. */
export function summarise({ total, outcomes, members, unsolved }: Census): CensusSummary {
  const counts = outcomes.map(() => 0);
  for (const outcome of members) counts[outcome]++;
  const countWhere = (holds: (outcome: CensusVerdict) => boolean): number =>
    outcomes.reduce((sum, outcome, i) => sum + (holds(outcome) ? counts[i] : 0), 0);
  const byMethod = [...new Set(outcomes.flatMap(({ method }) => method ?? []))]
    .map((method) => [method, countWhere((outcome) => outcome.method === method)] as const)
    .sort(([, m], [, n]) => n - m);
  const byRoute = ROUTES.map(({ route }) => [route, countWhere((x) => x.route === route)]);
  return {
    total,
    byMethod: Object.fromEntries(byMethod),
    byRoute: Object.fromEntries(byRoute),
    effective: countWhere(({ effective }) => effective),
    unsolved,
  };
}

/** The members of the census that meet no criterion and have no known complete system, shortest first. */
export function labelsWithoutSystem({ outcomes, members }: Census): string[] {
  const routes: Route[] = ["termination", "windows", "unsolved-loop", "unsolved"];
  const lacksSystem = outcomes.map(({ route }) => routes.includes(route));
  return members
    .flatMap((at, index) => (lacksSystem[at] ? censusLabel(index) : []))
    .sort(compareLabels);
}
