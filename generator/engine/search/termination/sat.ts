import type MiniSat from "logic-solver/minisat_wrapper.js";

/** A variable, numbered from 1, or its negation. */
export type Literal = number;

export const TRUE: Literal = 1;
export const FALSE: Literal = -1;

/** MiniSat's heap is fixed at 64 MB, and it needs room for what it learns. */
export const MAX_CLAUSES = 400_000;

/** A formula in conjunctive normal form. */
export class Formula {
  variables = 1;
  readonly clauses: Literal[][] = [[TRUE]];

  fresh(): Literal {
    return ++this.variables;
  }

  /** Requires one of `literals` to hold. */
  require(...literals: Literal[]): void {
    if (!literals.includes(TRUE)) this.clauses.push(literals.filter((x) => x !== FALSE));
  }
}

export interface Outcome {
  /** The value of each literal. Absent if there is no model, or none was found in time. */
  readonly holds?: (literal: Literal) => boolean;
  readonly propagations: number;
}

/** Seeks a model with MiniSat, and gives up after `maxPropagations` unit propagations. */
export async function satisfy(formula: Formula, maxPropagations: number): Promise<Outcome> {
  const { default: Solver } = await import("logic-solver/minisat_wrapper.js");
  const solver = new Solver();
  const propagations = limit(solver, Math.max(0, Math.min(maxPropagations, 2 ** 31 - 1)));
  try {
    solver.ensureVar(formula.variables);
    const isSatisfied = formula.clauses.every((c) => solver.addClause(c)) && solver.solve();
    if (!isSatisfied) return { propagations: propagations() };
  } catch (error) {
    // A full heap aborts the solver with a string.
    if (typeof error === "string") return { propagations: maxPropagations };
    throw error;
  }
  const model = solver.getSolution();
  return { holds: (x) => model[Math.abs(x)] === x > 0, propagations: propagations() };
}

/** Byte offsets of fields of `Minisat::Solver` in logic-solver 2.0.1. */
const FIELDS = { verbosity: 44, variableDecay: 48, propagations: 184, propagationBudget: 672 };

/**
 * Sets MiniSat's own propagation budget, which logic-solver does not expose, and returns a counter.
 * The solver is found in the heap by its two decay rates. Solving starts by clearing the budget and,
 * if verbose, printing a heading, so the budget is written when that heading arrives.
 */
function limit({ _C: module }: MiniSat, budget: number): () => number {
  const { HEAP32: integers, HEAPF64: reals } = module;
  let decay = -1;
  do decay = reals.indexOf(0.95, decay + 1);
  while (decay >= 0 && reals[decay + 1] !== 0.999);
  if (decay < 0) throw new Error("This version of logic-solver cannot be given a budget");
  const at = (field: number): number => 2 * decay + (field - FIELDS.variableDecay) / 4;

  integers[at(FIELDS.verbosity)] = 1;
  module.print = () => {
    integers[at(FIELDS.verbosity)] = 0;
    integers.set([budget, 0], at(FIELDS.propagationBudget));
  };
  return () => integers[at(FIELDS.propagations)] >>> 0;
}
