import { MAX_STEPS } from "../../kernel/certificate/windows.ts";
import { STACKS, type Graph } from "../../kernel/certificate/windows/graph.ts";
import { attempt, type Advance, type Refinement, type Tactic } from "./tactics.ts";

/** For `termination`, the steps that allow an endless run are not used. */
export type Goal = "decision" | "termination";

/** The first steps of a proof, and the graphs that they leave. */
interface Draft {
  readonly advances: readonly Advance[];
  readonly graphs: readonly Graph[];
  /** The odds against going on from here. They lengthen once a better draft is made from this. */
  odds: number;
}

/** A tactic to try on the first graph of a draft, the work to allow it, and the odds against it. */
interface Job {
  readonly draft: Draft;
  readonly tactic: Tactic;
  readonly limit: number;
  readonly odds: number;
}

const REFINEMENTS = STACKS.flatMap((stack): Refinement[] => [
  { kind: "refine", stack, memory: "history" },
  { kind: "refine", stack, memory: "symbol" },
  { kind: "refine", stack, memory: "runs", depth: 3 },
]);

/** Smaller graphs are not merged, so that short proofs keep to version 1 of the format. */
const LEAST_MERGED = 300;

/**
 * Levin's search for steps that leave none of `graphs`: the next job is the one whose work, times
 * the odds against it, is least. A job that meets its limit comes back with a larger one.
 */
export function findProof(
  graphs: readonly Graph[],
  goal: Goal,
  budget: number,
): readonly Advance[] | undefined {
  if (graphs.length === 0) return [];
  const jobs = jobsOf({ advances: [], graphs, odds: 1 }, goal);
  const seen = new Set([fingerprintOf(graphs)]);
  for (let left = budget, job; left > 0 && (job = takeBest(jobs));) {
    const { draft, tactic, limit } = job;
    const { result, work } = attempt(draft.graphs[0], tactic, Math.min(limit, 2 * left));
    left -= work + 100 + jobs.length / 20;
    if (result === "over-limit") jobs.push({ ...job, limit: 3 * limit });
    if (typeof result === "string") continue;
    // A trap holds an endless run.
    if (goal === "termination" && tactic.kind === "trap") return undefined;

    const next = {
      advances: [...draft.advances, result],
      graphs: [...result.parts, ...draft.graphs.slice(1)],
      odds: draft.odds * job.odds,
    };
    if (next.graphs.length === 0) return next.advances;
    if (tactic.kind === "merge") draft.odds *= 2;
    else if (tactic.kind !== "refine") draft.odds = Infinity;
    const isNew = seen.size < seen.add(fingerprintOf(next.graphs)).size;
    if (isNew && next.advances.length < MAX_STEPS) jobs.push(...jobsOf(next, goal));
  }
  return undefined;
}

function jobsOf(draft: Draft, goal: Goal): Job[] {
  const size = draft.graphs[0].edges.length;
  const job = (tactic: Tactic, factor: number, odds = 1): Job => ({
    draft,
    tactic,
    limit: factor * (size + 50),
    odds,
  });
  const steps = draft.advances.map(({ step }) => step);
  const latest = steps.at(-1);
  const mayMerge =
    size >= LEAST_MERGED &&
    latest &&
    latest.kind !== "merge" &&
    !(latest.kind == "refine" && latest.memory != "history");
  const last = steps.findLast((step) => step.kind === "refine");
  return [
    job({ kind: "trap" }, 4),
    ...(mayMerge ? [job({ kind: "merge" }, 5)] : []),
    job({ kind: goal === "termination" ? "rank" : "weigh" }, 10),
    ...REFINEMENTS.map((refinement) => job(refinement, 10, oddsAgainst(refinement, last))),
  ];
}

/** Most proofs refine the left by history and then by symbols, and then alternate by history. */
function oddsAgainst({ stack, memory }: Refinement, last: Refinement | undefined): number {
  const isSameStack = stack === (last?.stack ?? "right");
  if (memory === "history") return isSameStack ? 6 : 1.2;
  if (memory === "symbol")
    return stack == "left" && isSameStack && last?.memory === "history" ? 1.2 : 3;
  return 6;
}

function takeBest(jobs: Job[]): Job | undefined {
  let [best, least] = [-1, Infinity];
  jobs.forEach(({ draft, limit, odds }, index) => {
    if (limit * odds * draft.odds < least) [best, least] = [index, limit * odds * draft.odds];
  });
  return best < 0 ? undefined : jobs.splice(best, 1)[0];
}

/** Refinements nearly commute, and graphs of the same sizes are taken to be the same. */
function fingerprintOf(graphs: readonly Graph[]): string {
  return graphs
    .map(({ edges, windows, symbols }) => [edges, windows, symbols.left, symbols.right])
    .map((lists) => lists.map(({ length }) => length))
    .join();
}
