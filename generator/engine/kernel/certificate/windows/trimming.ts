import { cyclicComponents } from "../components.ts";
import { actionOn, restrict, STACKS, type Graph, type Stack } from "./graph.ts";

/**
 * The parts of `graph` in which an endless run can stay, if it ends up taking only these `edges`.
 * Such a run stays in one strongly connected component. It is at the floor of each stack again and
 * again, and between two floors it pops exactly what it pushes.
 */
export function trim(graph: Graph, edges = graph.edges): Graph[] {
  const parts: Graph[] = [];
  const pending = [restrict(graph, edges)];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const isKept = new Uint8Array(part.edges.length).fill(1);
    for (const stack of STACKS) keepBetweenFloors(part, stack, isKept);
    const kept = part.edges.filter((_, index) => isKept[index]);
    for (const component of cyclicComponents(part.windows.length, kept)) {
      if (component.length === part.edges.length) parts.push(part);
      else pending.push(restrict(part, component));
    }
  }
  return parts;
}

/** For each edge, a window and a symbol, both numbered as facts. Fact 0 stands for no symbol. */
type Facts = Readonly<Record<"window" | "symbol", Int32Array>>;

/** A fact is known, or it has a list of the edges that wait for it, which ends in `NONE`. */
const [KNOWN, NONE] = [-2, -1];

/**
 * Keeps the edges that can be reached from a floor of `stack`, taking a pop only once its symbol
 * has been pushed. Then does the same backwards in time, where pushes and pops change roles.
 */
function keepBetweenFloors(
  { windows, edges, symbols }: Graph,
  stack: Stack,
  isKept: Uint8Array,
): void {
  const firstWindow = symbols[stack].length + 1;
  const [before, after] = [0, 1].map(() => ({
    window: new Int32Array(edges.length),
    symbol: new Int32Array(edges.length),
  }));
  for (let index = 0; index < edges.length; index++) {
    const action = actionOn(edges[index], stack);
    before.window[index] = firstWindow + edges[index].from;
    after.window[index] = firstWindow + edges[index].to;
    if (action < 0) before.symbol[index] = -action;
    else after.symbol[index] = action;
  }
  const floors = new Int32Array(firstWindow + windows.length).fill(NONE);
  floors[0] = KNOWN;
  windows.forEach(({ left, right }, index) => {
    if (stack === "left" ? left : right) floors[firstWindow + index] = KNOWN;
  });
  keepDerivable(floors.slice(), before, after, isKept);
  keepDerivable(floors, after, before, isKept);
}

/** Keeps the edges that come to be taken, if each `needs` two facts and then `gives` two. */
function keepDerivable(facts: Int32Array, needs: Facts, gives: Facts, isKept: Uint8Array): void {
  const next = new Int32Array(isKept.length);
  const woken: number[] = [];
  function learn(fact: number): void {
    if (facts[fact] >= 0) woken.push(facts[fact]);
    facts[fact] = KNOWN;
  }
  function attempt(edge: number): void {
    const fact = facts[needs.window[edge]] === KNOWN ? needs.symbol[edge] : needs.window[edge];
    if (facts[fact] === KNOWN) {
      isKept[edge] = 1;
      learn(gives.window[edge]);
      learn(gives.symbol[edge]);
    } else {
      isKept[edge] = 0;
      next[edge] = facts[fact];
      facts[fact] = edge;
    }
  }
  for (let edge = 0; edge < isKept.length; edge++) if (isKept[edge]) attempt(edge);
  for (let edge; (edge = woken.pop()) !== undefined;) {
    if (next[edge] !== NONE) woken.push(next[edge]);
    attempt(edge);
  }
}
