import type { Certificate, Criterion, Method } from "../../engine/kernel/certificate/format.ts";
import { cheapCriteria } from "../../engine/kernel/criteria/cheap.ts";
import { stagesOf } from "../../engine/kernel/reductions/stages.ts";
import { censusLabel, compareLabels } from "../enumerations.ts";

/**
 * The rows of the census table. A monoid counts in the first that settles it. `published` is the
 * figure in Table 1 of Cirpons, Mitchell and Smith, "Off with the head".
 */
export const ROUTES = [
  { route: "known", title: "Known results", published: 222_786 },
  { route: "weights", title: "Positive weights", published: null },
  { route: "completion", title: "Knuth–Bendix completion", published: 37_624 },
  { route: "backtracking", title: "Backtracking completion", published: 502 },
  { route: "termination", title: "Adian’s system terminates", published: 595 },
  { route: "windows", title: "Window certificates", published: null },
  { route: "unsolved-loop", title: "Unsolved: Adian’s system loops", published: 75 },
  { route: "unsolved", title: "Unsolved: other", published: 50 },
] as const;

/** How many presentations the published table leaves unsolved. */
export const PUBLISHED_UNSOLVED = ROUTES.filter(({ route }) => route.startsWith("unsolved")).reduce(
  (sum, { published }) => sum + (published ?? 0),
  0,
);

export type Route = (typeof ROUTES)[number]["route"];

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

/** The row to which a certificate that ends in `criterion` belongs. */
export function routeOf(criterion: Criterion): Route {
  switch (criterion.kind) {
    case "complete-system":
      return "order" in criterion ? "completion" : "backtracking";
    case "adian-termination":
      return "termination";
    case "windows":
    case "weights":
      return criterion.kind;
    default:
      return "known";
  }
}

/** The row in which a monoid counts: that of its certificate, unless a known result applies. */
export function firstRouteOf({ presentation, criterion }: Certificate): Route {
  if (routeOf(criterion) === "known") return "known";
  for (const stage of stagesOf(presentation)) {
    for (const { kind } of cheapCriteria(stage.presentation))
      if (kind !== "weights") return "known";
  }
  return routeOf(criterion);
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
export function hardLabels({ outcomes, members }: Census): string[] {
  const routes: Route[] = ["termination", "windows", "unsolved-loop", "unsolved"];
  const isHard = outcomes.map(({ route }) => routes.includes(route));
  return members.flatMap((at, index) => (isHard[at] ? censusLabel(index) : [])).sort(compareLabels);
}
