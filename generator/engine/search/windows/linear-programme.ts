import type loadHighs from "highs";

type Highs = Awaited<ReturnType<typeof loadHighs>>;

/** Coefficients by the number of their variable. */
export type LinearForm = ReadonlyMap<number, number>;

/** Maximise `Σ gain · x` over variables within their bounds, keeping every form at most 0. */
export interface LinearProgramme {
  readonly variables: readonly { lower: number; upper: number; gain: number }[];
  readonly constraints: readonly LinearForm[];
}

/** The best values, if the programme was solved, and the simplex iterations that it took. */
export type LinearSolver = (
  programme: LinearProgramme,
  maxIterations: number,
) => { values: number[] | undefined; iterations: number };

let solverUrl: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where HiGHS's WebAssembly is served. Only a browser needs this. */
export function setLinearSolverUrl(url: string): void {
  solverUrl = url;
}

/** Loads HiGHS, once. */
export async function loadLinearSolver(): Promise<LinearSolver> {
  const url = solverUrl;
  loading ??= import("highs").then(({ default: load }) =>
    load(url === undefined ? {} : { locateFile: () => url }),
  );
  const highs = await loading;
  return ({ variables, constraints }, maxIterations) => {
    const [numRows, numCols] = [constraints.length, variables.length];
    const starts = [0];
    const indices: number[] = [];
    const values: number[] = [];
    for (const form of constraints) {
      for (const [index, value] of form) {
        indices.push(index);
        values.push(value);
      }
      starts.push(indices.length);
    }
    const data = {
      numRows,
      numCols,
      colCost: variables.map(({ gain }) => -gain),
      colLower: variables.map(({ lower }) => lower),
      colUpper: variables.map(({ upper }) => upper),
      rowLower: constraints.map(() => -Infinity),
      rowUpper: constraints.map(() => 0),
      matrix: { format: "csr", numRows, numCols, starts, indices, values } as const,
    };
    return highs.withModel(data, (model) => {
      model.options.set({ output_flag: false, simplex_iteration_limit: maxIterations });
      model.run();
      const isSolved = model.getModelStatus() === highs.constants.modelStatus.optimal;
      return {
        values: isSolved ? Array.from(model.getSolution().colValue) : undefined,
        iterations: Math.max(0, Number(model.info.get("simplex_iteration_count"))),
      };
    });
  };
}

/** The least multiple of `values` that is whole to rounding error, if it stays within `bound`. */
export function toIntegers(values: readonly number[], bound: number): number[] | undefined {
  let scale = 1;
  for (const value of values) {
    scale *= denominatorOf(value * scale, 1e-7 * scale);
    if (scale > bound) return undefined;
  }
  const integers = values.map((value) => Math.round(value * scale) + 0);
  return integers.every((integer) => Math.abs(integer) <= bound) ? integers : undefined;
}

/** The denominator of the first convergent of `value` that is within `tolerance` of it. */
function denominatorOf(value: number, tolerance: number): number {
  let [previous, denominator, rest] = [0, 1, value - Math.floor(value)];
  while (
    Math.abs(value * denominator - Math.round(value * denominator)) >
    tolerance * denominator
  ) {
    const term = Math.floor(1 / rest);
    [previous, denominator, rest] = [denominator, term * denominator + previous, 1 / rest - term];
  }
  return denominator;
}
