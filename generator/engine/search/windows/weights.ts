import type { WindowStep } from "../../kernel/certificate/windows.ts";
import { STACKS, type Graph, type Stack } from "../../kernel/certificate/windows/graph.ts";
import { MAX_WEIGHT } from "../../kernel/certificate/windows/ranking.ts";
import { toIntegers, type LinearForm, type LinearSolver } from "./linear-programme.ts";

/** A path between two windows, and how many more of each symbol it leaves on the stacks. */
interface Path {
  readonly from: number;
  readonly to: number;
  readonly net: LinearForm;
}

/**
 * For each path, the rise of weight plus potential along it. The variables are the left symbols,
 * the right symbols, and then the windows at which the paths meet.
 */
export interface Rises {
  readonly variables: number;
  readonly forms: readonly LinearForm[];
}

/** The conditions on the weights of `graph`, made few by joining edges into paths. */
export function risesOf(graph: Graph): Rises {
  const potentials = new Map<number, number>();
  const first = graph.symbols.left + graph.symbols.right;
  function potential(window: number): number {
    const variable = potentials.get(window) ?? first + potentials.size;
    potentials.set(window, variable);
    return variable;
  }
  const forms = contract(graph).map(({ from, to, net }) =>
    from === to ? net : new Map([...net, [potential(to), 1], [potential(from), -1]]),
  );
  return { variables: first + potentials.size, forms };
}

/**
 * Weights for a step of this `kind`, bounded below on the stack `bounded`. For a ranking, as many
 * paths as possible fall. The weights come from floating point, so the step must be checked.
 */
export function findWeights(
  solver: LinearSolver,
  { symbols }: Graph,
  rises: Rises,
  goal: { kind: "rank" | "periodic"; bounded: Stack },
  maxIterations: number,
): { step: WindowStep | undefined; iterations: number } {
  const { kind, bounded } = goal;
  const count = symbols.left + symbols.right;
  const variables = Array.from({ length: rises.variables }, (_, index) => {
    const isBounded = index < count && (index < symbols.left ? "left" : "right") === bounded;
    return { lower: isBounded ? Number(kind === "periodic") : -Infinity, upper: Infinity, gain: 0 };
  });
  const withFall = (form: LinearForm): LinearForm =>
    new Map(form).set(variables.push({ lower: 0, upper: 1, gain: 1 }) - 1, 1);
  const constraints = kind === "rank" ? rises.forms.map(withFall) : rises.forms;

  const { values, iterations } = solver({ variables, constraints }, maxIterations);
  const isUseful = kind === "periodic" || values?.slice(rises.variables).some((fall) => fall > 0.5);
  const weights = values && isUseful ? toIntegers(values.slice(0, count), MAX_WEIGHT) : undefined;
  const [left, right] = [weights?.slice(0, symbols.left), weights?.slice(symbols.left)];
  return { step: left && right && { kind, left, right }, iterations };
}

/** Removes each window whose paths in and out can be joined without making more paths. */
function contract({ windows, edges, symbols }: Graph): Path[] {
  const entering = windows.map(() => new Set<Path>());
  const leaving = windows.map(() => new Set<Path>());
  function add(path: Path): void {
    leaving[path.from].add(path);
    entering[path.to].add(path);
  }

  for (const edge of edges) {
    const net = new Map<number, number>();
    for (const stack of STACKS) {
      const variable = Math.abs(edge[stack]) - 1 + (stack === "left" ? 0 : symbols.left);
      if (edge[stack] !== 0) net.set(variable, Math.sign(edge[stack]));
    }
    add({ from: edge.from, to: edge.to, net });
  }
  for (const leastSaving of [1, 0]) {
    for (const window of windows.keys()) {
      const [before, after] = [[...entering[window]], [...leaving[window]]];
      const saving = before.length + after.length - before.length * after.length;
      if (saving < leastSaving || before.some(({ from }) => from === window)) continue;
      for (const path of [...before, ...after]) {
        leaving[path.from].delete(path);
        entering[path.to].delete(path);
      }
      for (const head of before) for (const tail of after) add(join(head, tail));
    }
  }
  return leaving.flatMap((paths) => [...paths]);
}

function join(head: Path, tail: Path): Path {
  const net = new Map(head.net);
  for (const [variable, count] of tail.net) {
    const sum = (net.get(variable) ?? 0) + count;
    if (sum === 0) net.delete(variable);
    else net.set(variable, sum);
  }
  return { from: head.from, to: tail.to, net };
}
