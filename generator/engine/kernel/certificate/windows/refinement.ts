import { arcsBy } from "../components.ts";
import type { Edge, Graph, Stack, Window } from "./graph.ts";

/** What a refined window remembers about the top symbol of a stack, beyond what it knew. */
export type Memory =
  /** Only that there is one. This splits off the moments at which the stack is at its floor. */
  | "floor"
  /** The symbol itself, so the window sees one symbol deeper. */
  | "symbol"
  /** The window just after it was pushed, which ties this stack to the other. */
  | "history";

/** The label of a stack that is at its floor. */
const FLOOR = 0;

/** The new symbols for one old symbol under one label, and the pops that wait for more of them. */
interface Grams {
  readonly made: Map<number, number>;
  readonly pops: { from: number; edge: Edge }[];
}

/**
 * The closure of `graph` with a label added for the top of `stack`. A new window is an old one and
 * a label; a new symbol, or gram, is an old one with the labels before and after its push. A pop
 * restores the label of any gram that fits. Every path of `graph` that starts at a floor, and pops
 * what it pushed, lifts to the result. With `floor` any window may be a floor, and a push from a
 * floor may be for ever, which leaves the stack at its floor. None if over `maxEdges`.
 */
export function refine(
  graph: Graph,
  stack: Stack,
  memory: Memory,
  maxEdges: number,
): Graph | undefined {
  const outgoing = arcsBy(graph.windows.length, graph.edges, "from");
  const windows: Window[] = [];
  const edges: Edge[] = [];
  const origins: { old: number; label: number }[] = [];
  const numbers = new Map<number, number>();
  const grams = new Map<number, Grams>();
  let symbols = 0;

  function windowFor(old: number, label: number): number {
    const key = label * graph.windows.length + old;
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, windows.length);
    origins.push({ old, label });
    const window = graph.windows[old];
    return windows.push(memory === "floor" ? { ...window, [stack]: label === FLOOR } : window) - 1;
  }

  function gramsFor(symbol: number, label: number): Grams {
    const key = label * (graph.symbols[stack] + 1) + symbol;
    let found = grams.get(key);
    if (!found) grams.set(key, (found = { made: new Map(), pops: [] }));
    return found;
  }

  function lift(edge: Edge, from: number, label: number, action: number): void {
    const to = windowFor(edge.to, label);
    if (stack === "left") edges.push({ from, to, left: action, right: edge.right });
    else edges.push({ from, to, left: edge.left, right: action });
  }

  function push(edge: Edge, from: number, before: number): void {
    const after = memory === "floor" ? 1 : memory === "symbol" ? edge[stack] : edge.to + 1;
    const { made, pops } = gramsFor(edge[stack], after);
    let gram = made.get(before);
    if (gram === undefined) {
      made.set(before, (gram = ++symbols));
      for (const pop of pops) lift(pop.edge, pop.from, before, -gram);
    }
    lift(edge, from, after, gram);
    if (memory === "floor" && before === FLOOR) lift(edge, from, FLOOR, 0);
  }

  function pop(edge: Edge, from: number, label: number): void {
    const { made, pops } = gramsFor(-edge[stack], label);
    pops.push({ from, edge });
    for (const [before, gram] of made) lift(edge, from, before, -gram);
  }

  graph.windows.forEach((window, old) => {
    if (memory === "floor" || window[stack]) windowFor(old, FLOOR);
  });
  for (let from = 0; from < windows.length; from++) {
    const { old, label } = origins[from];
    for (const edge of outgoing[old]) {
      if (edge[stack] > 0) push(edge, from, label);
      else if (edge[stack] < 0) pop(edge, from, label);
      else lift(edge, from, label, 0);
      if (edges.length > maxEdges) return undefined;
    }
  }
  return { windows, edges, symbols: { ...graph.symbols, [stack]: symbols } };
}
