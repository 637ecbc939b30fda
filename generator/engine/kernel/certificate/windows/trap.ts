import { arcsBy } from "../components.ts";
import { actionOn, STACKS, type Graph, type Stack } from "./graph.ts";

/**
 * An automaton that reads the temporary part of a stack from the top. At window `p` the top symbol
 * is in `top[p]`, and the one under `g` is in `below[g]`. The number 0 stands for the floor.
 */
export type StackLanguage = Readonly<Record<"top" | "below", readonly ReadonlySet<number>[]>>;

/** The most pairs that the two relations may hold, for each edge of the graph. */
const MAX_PAIRS_PER_EDGE = 50;

/** The least relations that hold at each floor and that every edge keeps; none if too large. */
export function stackLanguage(graph: Graph, stack: Stack): StackLanguage | undefined {
  const { windows, edges, symbols } = graph;
  // One set for each window and then for each symbol. An edge says that one is within another.
  const belowOf = (symbol: number): number => windows.length + symbol;
  const sets = Array.from({ length: belowOf(symbols[stack].length + 1) }, () => new Set<number>());
  const pairs: [set: number, member: number][] = [];
  function add(set: number, member: number): void {
    if (sets[set].size < sets[set].add(member).size) pairs.push([set, member]);
  }

  windows.forEach((window, index) => window[stack] && add(index, 0));
  const inclusions = edges.map((edge) => {
    const action = actionOn(edge, stack);
    if (action > 0) add(edge.to, action);
    return {
      from: action < 0 ? belowOf(-action) : edge.from,
      to: action > 0 ? belowOf(action) : edge.to,
    };
  });
  const larger = arcsBy(sets.length, inclusions, "from");
  for (const [set, member] of pairs) {
    if (pairs.length > MAX_PAIRS_PER_EDGE * edges.length) return undefined;
    for (const { to } of larger[set]) add(to, member);
  }
  return { top: sets.slice(0, windows.length), below: sets.slice(windows.length) };
}

/**
 * Whether each window that pops has an edge for whatever may be on top. Then a machine whose stacks
 * are in the languages of a window moves to another such, and so never stops.
 */
export function isTrap(graph: Graph): boolean {
  const outgoing = arcsBy(graph.windows.length, graph.edges, "from");
  return STACKS.every((stack) =>
    stackLanguage(graph, stack)?.top.every((symbols, window) => {
      const popped = new Set(outgoing[window].map((edge) => -actionOn(edge, stack)));
      const pops = [...popped].some((symbol) => symbol > 0);
      return !pops || [...symbols].every((symbol) => symbol > 0 && popped.has(symbol));
    }),
  );
}
