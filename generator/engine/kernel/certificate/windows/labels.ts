import { actionOn, type Edge, type Graph, type Stack } from "./graph.ts";

/** The label of a stack that is at its floor. */
export const FLOOR = 0;

/** The label of a stack after `edge` pushes on it, given the label before. It is never `FLOOR`. */
export type Labelling = (before: number, edge: Edge) => number;

/** What a refined window remembers about the top of a stack, beyond what it knew. */
export type Memory =
  /** The top symbol, so the window sees one symbol deeper. */
  | { readonly memory: "symbol" }
  /** The window just after the top symbol was pushed, which ties this stack to the other. */
  | { readonly memory: "history" }
  /** Only the state of that window, which makes a much smaller graph. */
  | { readonly memory: "state" }
  /** The `depth` topmost different symbols of the machine, so it sees under a long block. */
  | { readonly memory: "runs"; readonly depth: number };

export function labellingOf(graph: Graph, stack: Stack, what: Memory): Labelling {
  switch (what.memory) {
    case "symbol":
      return (_, edge) => actionOn(edge, stack);
    case "history":
      return (_, edge) => edge.to + 1;
    case "state":
      return (_, edge) => graph.windows[edge.to].state + 1;
    case "runs":
      return byRuns(graph.symbols[stack], stack, what.depth);
  }
}

/** A label numbers a list of symbols, which is kept as a string. A push moves one to the front. */
function byRuns(symbols: readonly number[], stack: Stack, depth: number): Labelling {
  const lists = [""];
  const labels = new Map<string, number>();
  return (before, edge) => {
    const top = String.fromCharCode(symbols[actionOn(edge, stack) - 1]);
    const list = (top + lists[before].replace(top, "")).slice(0, depth);
    let label = labels.get(list);
    if (label === undefined) labels.set(list, (label = lists.push(list) - 1));
    return label;
  };
}
