import { MAX_STEPS } from "../../kernel/certificate/windows.ts";
import type { Graph } from "../../kernel/certificate/windows/graph.ts";
import { attempt, type Advance, type Tactic } from "./tactics.ts";

/** The first steps of a proof, and the graphs that they leave. */
export interface Draft {
  readonly advances: readonly Advance[];
  readonly graphs: readonly Graph[];
}

export function extended({ advances, graphs }: Draft, advance: Advance): Draft {
  return { advances: [...advances, advance], graphs: [...advance.parts, ...graphs.slice(1)] };
}

/**
 * The proof that goes on from `start` by those `tactics` that help, if it is finished within the
 * `budget` of work, and if checking it goes through fewer than `maxEdges`.
 */
export function follow(
  start: Draft,
  tactics: readonly Tactic[],
  budget: number,
  maxEdges = Infinity,
): readonly Advance[] | undefined {
  let [draft, left] = [start, budget];
  for (const tactic of tactics) {
    if (draft.graphs.length === 0) break;
    if (left <= 0 || draft.advances.length === MAX_STEPS) return undefined;
    const most = tactic.kind === "refine" ? maxEdges - edgesOf(draft.advances) : Infinity;
    const { result, work } = attempt(draft.graphs[0], tactic, Math.min(left, most));
    left -= work;
    if (result === "over-limit") return undefined;
    if (result !== "useless") draft = extended(draft, result);
  }
  return draft.graphs.length === 0 && edgesOf(draft.advances) < maxEdges
    ? draft.advances
    : undefined;
}

/** The proof without each step whose absence makes it cheaper to check. Weights are found anew. */
export function shorten(
  graphs: readonly Graph[],
  proof: readonly Advance[],
  budget: number,
): readonly Advance[] {
  let best = proof;
  for (let index = proof.length - 2; index >= 0; index--) {
    const start = best.slice(0, index).reduce(extended, { advances: [], graphs });
    const tactics = best.slice(index + 1).map(tacticOf);
    const edges = edgesOf(best);
    best = follow(start, tactics, Math.min(20 * edges, budget / 4), edges) ?? best;
  }
  return best;
}

/** A ranking stays one, so that a proof of termination does. */
function tacticOf({ step }: Advance): Tactic {
  return step.kind === "refine" ? step : { kind: step.kind === "periodic" ? "weigh" : step.kind };
}

function edgesOf(proof: readonly Advance[]): number {
  return proof.reduce((sum, { edges }) => sum + edges, 0);
}
