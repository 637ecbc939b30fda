import type { Graph } from "../../kernel/certificate/windows/graph.ts";
import { attempt, type Advance, type Tactic } from "./tactics.ts";

/** How many times the edges of the whole proof the search for one set of weights may take. */
const WEIGHTS_ALLOWANCE = 10;

/** The proof without each step whose absence makes it cheaper to check. Weights are found anew. */
export function shorten(graphs: readonly Graph[], proof: readonly Advance[]): readonly Advance[] {
  let best = proof;
  for (let index = proof.length - 2; index >= 0; index--) {
    // A ranking stays one, so that a proof of termination does.
    const tactics = best
      .slice(index + 1)
      .map(({ step, tactic }): Tactic => (step.kind === "rank" ? { kind: "rank" } : tactic));
    best = follow(graphs, best.slice(0, index), tactics, edgesOf(best)) ?? best;
  }
  return best;
}

/** The proof that goes on from `start` by those `tactics` that help, if it is under `maxEdges`. */
function follow(
  first: readonly Graph[],
  start: readonly Advance[],
  tactics: readonly Tactic[],
  maxEdges: number,
): Advance[] | undefined {
  const proof = [...start];
  let graphs = start.reduce((list, { parts }) => [...parts, ...list.slice(1)], first);
  for (const tactic of tactics) {
    if (graphs.length === 0) break;
    const isRefinement = tactic.kind === "refine";
    const limit = isRefinement ? maxEdges - edgesOf(proof) : WEIGHTS_ALLOWANCE * maxEdges;
    const { result } = attempt(graphs[0], tactic, limit);
    if (result === "over-limit") return undefined;
    if (result === "useless") continue;
    proof.push(result);
    graphs = [...result.parts, ...graphs.slice(1)];
  }
  return graphs.length === 0 && edgesOf(proof) < maxEdges ? proof : undefined;
}

function edgesOf(proof: readonly Advance[]): number {
  return proof.reduce((sum, { edges }) => sum + edges, 0);
}
