import { arcsBy } from "../../../engine/kernel/certificate/components.ts";
import type { Edge, Graph } from "../../../engine/kernel/certificate/windows/graph.ts";

/** The most edges that are shown. */
export const MOST_EDGES = 36;

/** A few edges of a graph, in the order in which they are listed. */
export interface KeyPart {
  readonly kind: "whole" | "cycle";
  readonly edges: readonly Edge[];
}

/** A strongly connected graph, from the edge `first` on: all of it if it is small, or else a cycle. */
export function keyPart(graph: Graph, first: Edge): KeyPart {
  if (graph.edges.length > MOST_EDGES) return { kind: "cycle", edges: shortestCycle(graph, first) };
  const outgoing = arcsBy(graph.windows.length, graph.edges, "from");
  const windows = new Set<number>();
  function visit(window: number): void {
    if (windows.has(window)) return;
    windows.add(window);
    // The last edge of a window is listed just above the window that it leads to.
    for (const { to } of outgoing[window].toReversed()) visit(to);
  }
  visit(first.from);
  return { kind: "whole", edges: [...windows].flatMap((window) => outgoing[window]) };
}

/** A shortest cycle that starts with `first`, in a strongly connected graph. */
function shortestCycle({ windows, edges }: Graph, first: Edge): Edge[] {
  const outgoing = arcsBy(windows.length, edges, "from");
  const arrivals = new Map([[first.to, first]]);
  for (const window of arrivals.keys()) {
    if (window === first.from) break;
    for (const edge of outgoing[window]) if (!arrivals.has(edge.to)) arrivals.set(edge.to, edge);
  }
  const cycle: Edge[] = [];
  let edge = arrivals.get(first.from);
  for (; edge && edge !== first; edge = arrivals.get(edge.from)) cycle.push(edge);
  return [first, ...cycle.reverse()];
}
