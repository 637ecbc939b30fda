import { arcsBy, cyclicComponents } from "../components.ts";
import { restrict, STACKS, type Edge, type Graph, type Stack } from "./graph.ts";

/**
 * The parts of `graph` in which an endless run can stay, if it ends up taking only these `edges`.
 * Such a run stays in one strongly connected component. It is at the floor of each stack again and
 * again, and between two floors it pops exactly what it pushes.
 */
export function trim(graph: Graph, edges = graph.edges): Graph[] {
  const parts: Graph[] = [];
  const pending = [restrict(graph, edges)];
  for (let part = pending.pop(); part; part = pending.pop()) {
    let kept = part.edges;
    for (const stack of STACKS) {
      kept = betweenFloors(part, kept, stack, "forwards");
      kept = betweenFloors(part, kept, stack, "backwards");
    }
    for (const component of cyclicComponents(part.windows.length, kept)) {
      if (component.length === part.edges.length) parts.push(part);
      else pending.push(restrict(part, component));
    }
  }
  return parts;
}

/**
 * The edges that can be reached from a floor of `stack`, taking a pop only once its symbol has been
 * pushed. Backwards, time runs the other way, and so pushes and pops change roles.
 */
function betweenFloors(
  { windows, symbols }: Graph,
  edges: readonly Edge[],
  stack: Stack,
  direction: "forwards" | "backwards",
): Edge[] {
  const [start, end, sign] =
    direction === "forwards" ? (["from", "to", 1] as const) : (["to", "from", -1] as const);
  const leaving = arcsBy(windows.length, edges, start);
  const isReached = windows.map((window) => window[stack]);
  const isMade = new Array<boolean>(symbols[stack] + 1).fill(false);
  const starving = new Map<number, Edge[]>();
  const isFed = (edge: Edge): boolean => sign * edge[stack] >= 0 || isMade[Math.abs(edge[stack])];

  const pending = edges.filter((edge) => isReached[edge[start]]);
  for (let edge = pending.pop(); edge; edge = pending.pop()) {
    const symbol = Math.abs(edge[stack]);
    if (!isFed(edge)) {
      const waiting = starving.get(symbol);
      if (waiting) waiting.push(edge);
      else starving.set(symbol, [edge]);
      continue;
    }
    if (!isMade[symbol]) {
      isMade[symbol] = true;
      for (const fed of starving.get(symbol) ?? []) pending.push(fed);
    }
    if (!isReached[edge[end]]) {
      isReached[edge[end]] = true;
      for (const next of leaving[edge[end]]) pending.push(next);
    }
  }
  return edges.filter((edge) => isReached[edge[start]] && isFed(edge));
}
