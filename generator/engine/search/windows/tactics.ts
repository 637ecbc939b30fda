import { applyStep, MAX_EDGES, type WindowStep } from "../../kernel/certificate/windows.ts";
import type { Graph } from "../../kernel/certificate/windows/graph.ts";
import { labellingOf } from "../../kernel/certificate/windows/labels.ts";
import { merge } from "../../kernel/certificate/windows/merging.ts";
import { refine } from "../../kernel/certificate/windows/refinement.ts";
import { trim } from "../../kernel/certificate/windows/trimming.ts";
import { findWeights } from "./weights.ts";

export type Refinement = Extract<WindowStep, { kind: "refine" }>;

/** A step without its weights. `rank` never ends a graph by another step, and `weigh` may. */
export type Tactic = Refinement | { readonly kind: "merge" | "trap" | "rank" | "weigh" };

/** A step that holds, the graphs that it leaves, and the edges that checking it goes through. */
export interface Advance {
  readonly tactic: Tactic;
  readonly step: WindowStep;
  readonly parts: readonly Graph[];
  readonly edges: number;
}

/** What a tactic came to, and the work that it took, in about one unit for each edge built. */
export interface Outcome {
  readonly result: Advance | "useless" | "over-limit";
  readonly work: number;
}

/** A merge is worth a step if it leaves at most this share of the edges. */
const MERGED_SHARE = 0.85;

/** Tries `tactic` on `graph`, with about `limit` units of work at most. */
export function attempt(graph: Graph, tactic: Tactic, limit: number): Outcome {
  const size = graph.edges.length;
  const advance = (
    step: WindowStep,
    parts: Graph[] | undefined,
    edges = size,
  ): Outcome["result"] => (parts ? { tactic, step, parts, edges } : "useless");

  switch (tactic.kind) {
    case "refine": {
      const most = Math.min(limit, MAX_EDGES);
      const refined = refine(graph, tactic.stack, labellingOf(graph, tactic.stack, tactic), most);
      // Each new window looks at all the edges that leave the old one, whether or not they lift.
      const rate = Math.max(1, size / graph.windows.length / 3);
      if (!refined)
        return { result: most < MAX_EDGES ? "over-limit" : "useless", work: (rate * most) / 2 };
      const edges = refined.edges.length;
      return { result: advance(tactic, trim(refined), edges), work: rate * edges };
    }
    case "merge": {
      const merged = merge(graph);
      const isSmaller = merged.edges.length <= MERGED_SHARE * size;
      return {
        result: advance({ kind: "merge" }, isSmaller ? [merged] : undefined),
        work: 3 * size,
      };
    }
    case "trap": {
      const step = { kind: "trap" } as const;
      if (!applyStep(graph, step, MAX_EDGES)) return { result: "useless", work: size };
      // Weights say more, that the runs repeat themselves, and version 1 of the format has them.
      const { result, work } = attempt(graph, { kind: "weigh" }, limit);
      const isPeriodic = typeof result !== "string" && result.step.kind === "periodic";
      return { result: advance(isPeriodic ? result.step : step, []), work: size + work };
    }
    default: {
      const allowance = { left: limit };
      for (const bounded of ["right", "left"] as const) {
        const weights = allowance.left > 0 && findWeights(graph, bounded, allowance);
        if (!weights) continue;
        const rank = { kind: "rank", ...weights } as const;
        const periodic = { kind: "periodic", ...weights } as const;
        const parts = applyStep(graph, rank, MAX_EDGES);
        const isLeft = tactic.kind === "weigh" && parts?.length !== 0;
        const ends = isLeft && applyStep(graph, periodic, MAX_EDGES);
        allowance.left -= size;
        const result = ends ? advance(periodic, ends) : advance(rank, parts);
        if (result !== "useless") return { result, work: limit - allowance.left };
      }
      return {
        result: allowance.left > 0 ? "useless" : "over-limit",
        work: limit - allowance.left,
      };
    }
  }
}
