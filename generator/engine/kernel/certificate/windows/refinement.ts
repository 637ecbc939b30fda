import { linkBy } from "../components.ts";
import { actionOn, type Edge, type Graph, type Stack, type Window } from "./graph.ts";
import { FLOOR, type Labelling } from "./labels.ts";

/** The new symbols for one old symbol under one label, and the pops that wait for more of them. */
interface Grams {
  /** By the label before the push. Most pops wait in vain, so the first push makes this. */
  made?: Map<number, number>;
  readonly pops: { from: number; edge: Edge }[];
}

/**
 * The closure of `graph` with a label added for the top of `stack`. A new window is an old one and
 * a label; a new symbol, or gram, is an old one with the labels before and after its push. A pop
 * restores the label of any gram that fits. Every path of `graph` that starts at a floor, and pops
 * what it pushed, lifts to the result. With `floor` the label says only whether the stack is at its
 * floor: any window may be one, and a push from a floor may be for ever, which leaves the stack at
 * its floor. None if over `maxEdges`.
 */
export function refine(
  graph: Graph,
  stack: Stack,
  labelling: Labelling | "floor",
  maxEdges: number,
): Graph | undefined {
  const { first, next } = linkBy(graph.windows.length, graph.edges, (edge) => edge.from);
  const oldSymbols = graph.symbols[stack];
  const windows: Window[] = [];
  const edges: Edge[] = [];
  const origins: { old: number; label: number }[] = [];
  const numbers = new Map<number, number>();
  const grams = new Map<number, Grams>();
  const symbols: number[] = [];

  function windowFor(old: number, label: number): number {
    const key = label * graph.windows.length + old;
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, windows.length);
    origins.push({ old, label });
    const window = graph.windows[old];
    return (
      windows.push(labelling === "floor" ? { ...window, [stack]: label === FLOOR } : window) - 1
    );
  }

  function gramsFor(symbol: number, label: number): Grams {
    const key = label * (oldSymbols.length + 1) + symbol;
    let found = grams.get(key);
    if (!found) grams.set(key, (found = { made: undefined, pops: [] }));
    return found;
  }

  function lift(edge: Edge, from: number, label: number, action: number): void {
    const to = windowFor(edge.to, label);
    if (stack === "left") edges.push({ from, to, left: action, right: edge.right });
    else edges.push({ from, to, left: edge.left, right: action });
  }

  function push(edge: Edge, from: number, before: number): void {
    const after = labelling === "floor" ? 1 : labelling(before, edge);
    const fitting = gramsFor(actionOn(edge, stack), after);
    const made = (fitting.made ??= new Map<number, number>());
    let gram = made.get(before);
    if (gram === undefined) {
      made.set(before, (gram = symbols.push(oldSymbols[actionOn(edge, stack) - 1])));
      for (const pop of fitting.pops) lift(pop.edge, pop.from, before, -gram);
    }
    lift(edge, from, after, gram);
    if (labelling === "floor" && before === FLOOR) lift(edge, from, FLOOR, 0);
  }

  function pop(edge: Edge, from: number, label: number): void {
    const { made, pops } = gramsFor(-actionOn(edge, stack), label);
    pops.push({ from, edge });
    made?.forEach((gram, before) => lift(edge, from, before, -gram));
  }

  graph.windows.forEach((window, old) => {
    if (labelling === "floor" || window[stack]) windowFor(old, FLOOR);
  });
  for (let from = 0; from < windows.length; from++) {
    const { old, label } = origins[from];
    for (let index = first[old]; index >= 0; index = next[index]) {
      const edge = graph.edges[index];
      if (actionOn(edge, stack) > 0) push(edge, from, label);
      else if (actionOn(edge, stack) < 0) pop(edge, from, label);
      else lift(edge, from, label, 0);
      if (edges.length > maxEdges) return undefined;
    }
  }
  return { windows, edges, symbols: { ...graph.symbols, [stack]: symbols } };
}
