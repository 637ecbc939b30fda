import type { Interpretation } from "../../engine/kernel/certificate/termination/interpretation.ts";
import type { StepOf } from "../../engine/kernel/certificate/termination/proof.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { letterAt } from "../../engine/kernel/words/word.ts";
import { tag, type Signature } from "./elements.ts";

const ARITY = tag("arity", 1);

/** Whether the mirror image of the system must be taken for `orderXml` to apply. */
export function needsReversal({ levels, reversed = false }: StepOf<"order">): boolean {
  // A term's outermost symbol is the word's first letter, and a path order decides from the inside.
  return levels.length === 1 ? reversed : !reversed;
}

/** Weighted shortlex as a Knuth–Bendix order, or one letter a level as a recursive path order. */
export function orderXml({ levels, weights }: StepOf<"order">, signature: Signature): string {
  const entries = (name: string, last: (x: number) => string): string[] =>
    Array.from(levels.join(""), (x, rank) =>
      tag(name, signature.symbol(letterAt(x)), ARITY, tag("precedence", rank), last(letterAt(x))),
    );
  if (levels.length === 1) {
    const symbols = entries("precedenceWeightEntry", (x) => tag("weight", weights?.[x] ?? 1));
    return reductionPair(tag("knuthBendixOrder", tag("w0", 1), tag("precedenceWeight", symbols)));
  }
  if (levels.some((level) => level.length > 1)) {
    throw new InputError("CPF has no wreath order with several letters on one of several levels");
  }
  const symbols = entries("statusPrecedenceEntry", () => tag("lex"));
  return reductionPair(tag("pathOrder", tag("statusPrecedence", symbols)));
}

/** An interpretation of the first `size` letters. */
export function interpretationXml(
  step: Interpretation,
  size: number,
  signature: Signature,
): string {
  const [type, functions] =
    step.kind === "weights" ? byWeights(step, size) : byMatrices(step, size);
  const symbols = functions.flatMap((polynomial, x) =>
    polynomial ? [`${tag("interpret", signature.symbol(x), ARITY, polynomial)}\n`] : [],
  );
  return reductionPair(tag("interpretation", tag("type", type), symbols));
}

function reductionPair(order: string): string {
  return tag("orderingConstraintProof", tag("redPair", order));
}

const VARIABLE = tag("polynomial", tag("variable", 1));

function sum(...summands: string[]): string {
  return tag("polynomial", tag("sum", summands));
}

function constant(value: string): string {
  return tag("polynomial", tag("coefficient", value));
}

function number(value: number | null): string {
  return value === null ? tag("minusInfinity") : tag("integer", value);
}

function vector(entries: readonly (number | null)[]): string {
  const coefficients = entries.map((entry) => tag("coefficient", number(entry)));
  return tag("vector", coefficients);
}

function byWeights({ weights }: StepOf<"weights">, size: number): [string, string[]] {
  const table = new Map(weights);
  return [
    tag("polynomial", tag("domain", tag("naturals")), tag("degree", 1)),
    Array.from({ length: size }, (_, x) => sum(VARIABLE, constant(number(table.get(x) ?? 0)))),
  ];
}

/** CPF lists a matrix by columns. A natural matrix is split into its linear part and its shift. */
function byMatrices(step: StepOf<"matrices">, size: number): [string, (string | undefined)[]] {
  const { dimension: n, matrices } = step;
  const isArctic = step.semiring === "arctic";
  const rows = isArctic ? n : n - 1;
  const naturals = tag("domain", tag("naturals"));
  const type = tag(
    "matrixInterpretation",
    isArctic ? tag("domain", tag("arctic", naturals)) : naturals,
    tag("dimension", rows),
    tag("strictDimension", 1),
  );
  const functions = matrices.slice(0, size).map((entries) => {
    if (entries.length === 0) return undefined;
    const columns = Array.from({ length: n }, (_, j) =>
      vector(Array.from({ length: rows }, (_, i) => entries[i * n + j])),
    );
    const linear = constant(tag("matrix", columns.slice(0, rows)));
    const shift = isArctic ? vector(new Array<null>(n).fill(null)) : columns[rows];
    return sum(tag("polynomial", tag("product", linear, VARIABLE)), constant(shift));
  });
  return [type, functions];
}
