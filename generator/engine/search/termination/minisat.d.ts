declare module "logic-solver/minisat_wrapper.js" {
  export default class MiniSat {
    /** The Emscripten module that holds the solver. */
    readonly _C: { HEAP32: Int32Array; HEAPF64: Float64Array; print: (line: string) => void };
    ensureVar(variable: number): void;
    addClause(literals: readonly number[]): boolean;
    solve(): boolean;
    getSolution(): boolean[];
  }
}
