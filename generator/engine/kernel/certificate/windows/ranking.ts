import { arcsBy } from "../components.ts";
import type { Edge, Graph, Stack } from "./graph.ts";

/** The weight of each symbol of each stack; symbol `g` is at index `g - 1`. */
export type Weights = Readonly<Record<Stack, readonly number[]>>;

/** With weights up to this, every sum below stays far inside the exact integers. */
export const MAX_WEIGHT = 2 ** 24;

/** How often, on average, the search for a potential may look at an edge. */
const MAX_PASSES = 200;

/**
 * The edges along which the weight of the stacks plus a potential on windows stays level, given
 * that it rises along none. None if no such potential is found.
 */
export function levelEdges(graph: Graph, weights: Weights): Edge[] | undefined {
  const change = (stack: Stack, action: number): number =>
    action === 0 ? 0 : Math.sign(action) * weights[stack][Math.abs(action) - 1];
  const gain = (edge: Edge): number => change("left", edge.left) + change("right", edge.right);
  const potential = findPotential(graph, gain);
  const rise = (edge: Edge): number => gain(edge) + potential[edge.to] - potential[edge.from];
  if (!graph.edges.every((edge) => rise(edge) <= 0)) return undefined;
  return graph.edges.filter((edge) => rise(edge) === 0);
}

/** Bellman and Ford's relaxation, cut short if need be. The caller checks what it returns. */
function findPotential({ windows, edges }: Graph, gain: (edge: Edge) => number): number[] {
  const outgoing = arcsBy(windows.length, edges, "from");
  const potential = windows.map(() => 0);
  const queue = new Set(windows.keys());
  let budget = MAX_PASSES * edges.length;
  for (const window of queue) {
    queue.delete(window);
    if ((budget -= outgoing[window].length) < 0) break;
    for (const edge of outgoing[window]) {
      const ceiling = potential[window] - gain(edge);
      if (potential[edge.to] <= ceiling) continue;
      potential[edge.to] = ceiling;
      queue.add(edge.to);
    }
  }
  return potential;
}
