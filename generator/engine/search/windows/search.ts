import { hasAdianSystem } from "../../kernel/adian/system.ts";
import {
  applyStep,
  MAX_EDGES,
  MAX_STEPS,
  provesTermination,
  startingGraphs,
  type Windows,
  type WindowStep,
} from "../../kernel/certificate/windows.ts";
import { STACKS, type Graph } from "../../kernel/certificate/windows/graph.ts";
import type { Presentation } from "../../kernel/words/presentation.ts";
import { loadLinearSolver } from "./linear-programme.ts";
import { findWeights, risesOf } from "./weights.ts";

/** The work of the first round, in edges built; a linear programme is charged in the same unit. */
const FIRST_BUDGET = 12_000;
/** Each refinement makes a proof count as this much larger, so that no line is followed for ever. */
const REFINEMENT_PENALTY = 1.1;
/** The graphs in which runs repeat themselves are small. Larger ones are not tested for it. */
const MAX_PERIODIC_EDGES = 600;

const REFINEMENTS = (["history", "symbol"] as const).flatMap((memory) =>
  STACKS.map((stack): WindowStep => ({ kind: "refine", stack, memory })),
);

/** The first steps of a proof, and the graphs that they leave. */
interface Attempt {
  readonly steps: readonly WindowStep[];
  readonly graphs: readonly Graph[];
  readonly cost: number;
}

/** A window certificate; where little more work finds one, one that proves termination. */
export async function searchWindows(
  presentation: Presentation,
  round: number,
): Promise<Windows | undefined> {
  const proof = await prove(presentation, round, ["rank", "periodic"]);
  if (!proof || provesTermination(proof)) return proof;
  return (await searchTerminationWindows(presentation, Math.max(1, round - 1))) ?? proof;
}

/** A window certificate which proves that Adian's algorithm always stops. */
export function searchTerminationWindows(
  presentation: Presentation,
  round: number,
): Promise<Windows | undefined> {
  return prove(presentation, round, ["rank"]);
}

/** Best-first search: carry on the attempt with the fewest edges left, by weights if possible. */
async function prove(
  presentation: Presentation,
  round: number,
  kinds: readonly ("rank" | "periodic")[],
): Promise<Windows | undefined> {
  const budget = { left: FIRST_BUDGET * 4 ** (round - 1) };
  const start = hasAdianSystem(presentation)
    ? startingGraphs(presentation, Math.min(4 * budget.left, MAX_EDGES))
    : undefined;
  if (!start) return undefined;

  const attempts = [attemptOf([], start)];
  const seen = new Set<string>();
  for (let attempt = attempts.pop(); attempt; attempt = attempts.pop()) {
    const { steps, graphs } = attempt;
    if (graphs.length === 0) return { kind: "windows", steps: [...steps] };
    if (budget.left <= 0) break;
    if (steps.length === MAX_STEPS) continue;
    const [graph, ...others] = graphs;
    for (const [step, parts] of await nextSteps(graph, kinds, budget)) {
      const next = attemptOf([...steps, step], [...parts, ...others]);
      // Refinements nearly commute; graphs of the same sizes are taken to be the same.
      const sizes = next.graphs.map((g) => [g.edges.length, g.windows.length, g.symbols]);
      if (seen.size < seen.add(JSON.stringify(sizes)).size) attempts.push(next);
    }
    attempts.sort((x, y) => y.cost - x.cost);
  }
  return undefined;
}

function attemptOf(steps: WindowStep[], graphs: Graph[]): Attempt {
  const edges = graphs.reduce((sum, graph) => sum + graph.edges.length, 0);
  const refinements = steps.filter(({ kind }) => kind === "refine").length;
  return { steps, graphs, cost: edges * REFINEMENT_PENALTY ** refinements };
}

/** One step by weights if there is one, and otherwise every refinement, with what each leaves. */
async function nextSteps(
  graph: Graph,
  kinds: readonly ("rank" | "periodic")[],
  budget: { left: number },
): Promise<[WindowStep, Graph[]][]> {
  const solver = await loadLinearSolver();
  const size = graph.edges.length;
  const rises = risesOf(graph);
  const iterationCost = 1 + rises.forms.length / 100;
  for (const kind of kinds) {
    if (kind === "periodic" && size > MAX_PERIODIC_EDGES) continue;
    for (const bounded of ["right", "left"] as const) {
      if (budget.left <= 0) return [];
      const limit = Math.min(Math.ceil(budget.left / iterationCost), 2 ** 30);
      const { step, iterations } = findWeights(solver, graph, rises, { kind, bounded }, limit);
      budget.left -= 300 + 2 * size + iterations * iterationCost;
      const parts = step && applyStep(graph, step, MAX_EDGES);
      if (step && parts) return [[step, parts]];
    }
  }
  return REFINEMENTS.flatMap((step): [WindowStep, Graph[]][] => {
    const parts = applyStep(graph, step, Math.min(2000 + 20 * size, MAX_EDGES));
    budget.left -= 3 * size;
    return parts ? [[step, parts]] : [];
  });
}
