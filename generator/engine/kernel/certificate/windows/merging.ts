import { restrict, type Edge, type Graph, type Stack } from "./graph.ts";

/** The class of each window, and of the symbol `g` at `g - 1`. Its first member names a class. */
export type Classes = Readonly<Record<"windows" | Stack, readonly number[]>>;

/**
 * The quotient of a trimmed graph by `classesOf`. Any quotient that respects states, floors and
 * the machine's symbols holds every run that the graph holds. This one loses little.
 */
export function merge(graph: Graph): Graph {
  const classes = classesOf(graph);
  const images = graph.edges.map((edge) => imageOf(edge, classes));
  const kinds = classesOfEdges(images);
  return restrict(
    graph,
    images.filter((_, index) => kinds[index] === index),
  );
}

/**
 * The coarsest such classes in which equivalent windows have equivalent edges leaving them, and
 * equivalent symbols have equivalent edges popping them.
 */
export function classesOf({ windows, edges, symbols }: Graph): Classes {
  let classes: Classes = {
    windows: firstEqual(windows.map(({ state, left, right }) => 4 * state + 2 * +left + +right)),
    left: firstEqual(symbols.left),
    right: firstEqual(symbols.right),
  };
  for (;;) {
    const kinds = classesOfEdges(edges.map((edge) => imageOf(edge, classes)));
    const split = (old: readonly number[], ownerOf: (edge: Edge) => number): number[] => {
      const owned = old.map((): number[] => []);
      edges.forEach((edge, index) => ownerOf(edge) >= 0 && owned[ownerOf(edge)].push(kinds[index]));
      return firstEqual(owned.map((list, index) => keyOf(list, old[index])));
    };
    const finer: Classes = {
      windows: split(classes.windows, (edge) => edge.from),
      left: split(classes.left, (edge) => -1 - edge.left),
      right: split(classes.right, (edge) => -1 - edge.right),
    };
    const isSame = (key: keyof Classes): boolean =>
      finer[key].every((x, i) => x === classes[key][i]);
    if (isSame("windows") && isSame("left") && isSame("right")) return classes;
    classes = finer;
  }
}

/** Stands for a set of classes of edges, each of which determines the `old` class of its owner. */
function keyOf(kinds: number[], old: number): number | string {
  if (kinds.length === 0) return -1 - old;
  if (kinds.every((kind) => kind === kinds[0])) return kinds[0];
  return [...new Set(kinds)].sort((x, y) => x - y).join();
}

function imageOf({ from, to, left, right }: Edge, classes: Classes): Edge {
  return {
    from: classes.windows[from],
    to: classes.windows[to],
    left: actionIn(classes.left, left),
    right: actionIn(classes.right, right),
  };
}

function actionIn(classes: readonly number[], action: number): number {
  return action > 0 ? classes[action - 1] + 1 : action < 0 ? -1 - classes[-1 - action] : 0;
}

/** For each edge, the first that equals it. The keys are exact, for all numbers are below 2²⁵. */
function classesOfEdges(edges: readonly Edge[]): number[] {
  const ends = firstEqual(edges.map(({ from, to }) => from * 2 ** 26 + to));
  const lefts = firstEqual(edges.map(({ left }, index) => ends[index] * 2 ** 26 + left));
  return firstEqual(edges.map(({ right }, index) => lefts[index] * 2 ** 26 + right));
}

/** For each key, the index at which it first occurs. */
function firstEqual(keys: readonly (number | string)[]): number[] {
  const firsts = new Map<number | string, number>();
  return keys.map((key, index) => firsts.get(key) ?? (firsts.set(key, index), index));
}
