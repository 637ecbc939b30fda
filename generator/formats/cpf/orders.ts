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
    return reductionPair(
      tag("knuthBendixOrder", tag("w0", 1), tag("precedenceWeight", symbols)),
      signature,
    );
  }
  if (levels.some((level) => level.length > 1)) {
    throw new InputError("CPF has no wreath order with several letters on one of several levels");
  }
  const symbols = entries("statusPrecedenceEntry", () => tag("lex"));
  const name = signature.version === 2 ? "pathOrder" : "recursivePathOrder";
  return reductionPair(tag(name, tag("statusPrecedence", symbols)), signature);
}

/** An interpretation of the first `size` letters. */
export function interpretationXml(
  step: Interpretation,
  size: number,
  signature: Signature,
): string {
  const [type, functions] =
    step.kind === "weights" ? byWeights(step, size, signature) : byMatrices(step, size, signature);
  const symbols = functions.flatMap((polynomial, x) =>
    polynomial ? [`${tag("interpret", signature.symbol(x), ARITY, polynomial)}\n`] : [],
  );
  return reductionPair(tag("interpretation", tag("type", type), symbols), signature);
}

function reductionPair(order: string, signature: Signature): string {
  return signature.wrapped("orderingConstraintProof", signature.wrapped("redPair", order));
}

/** The polynomial `factor`·x + `shift`, or x + `shift`. */
function affine(factor: string | undefined, shift: string, signature: Signature): string {
  const polynomial = (content: string): string => signature.wrapped("polynomial", content);
  const constant = (value: string): string => polynomial(signature.wrapped("coefficient", value));
  const variable = polynomial(tag("variable", 1));
  const linear = factor ? polynomial(tag("product", constant(factor), variable)) : variable;
  return polynomial(tag("sum", linear, constant(shift)));
}

function number(value: number | null): string {
  return value === null ? tag("minusInfinity") : tag("integer", value);
}

function byWeights(
  { weights }: StepOf<"weights">,
  size: number,
  signature: Signature,
): [string, string[]] {
  const table = new Map(weights);
  return [
    tag("polynomial", tag("domain", tag("naturals")), tag("degree", 1)),
    Array.from({ length: size }, (_, x) => affine(undefined, number(table.get(x) ?? 0), signature)),
  ];
}

/**
 * CPF 2 lists a matrix by columns, and CPF 3 by rows. A natural matrix is split into its linear part
 * and its shift.
 */
function byMatrices(
  step: StepOf<"matrices">,
  size: number,
  signature: Signature,
): [string, (string | undefined)[]] {
  const { dimension: n, matrices } = step;
  const isArctic = step.semiring === "arctic";
  const indices = Array.from({ length: isArctic ? n : n - 1 }, (_, i) => i);
  const naturals = tag("domain", tag("naturals"));
  const type = tag(
    "matrixInterpretation",
    isArctic ? tag("domain", tag("arctic", naturals)) : naturals,
    tag("dimension", indices.length),
    tag("strictDimension", 1),
  );
  const vector = (entry: (index: number) => number | null): string =>
    tag(
      "vector",
      indices.map((index) => signature.wrapped("coefficient", number(entry(index)))),
    );
  const functions = matrices.slice(0, size).map((entries) => {
    if (entries.length === 0) return undefined;
    const row = (i: number): string => vector((j) => entries[i * n + j]);
    const column = (j: number): string => vector((i) => entries[i * n + j]);
    const linear = tag("matrix", indices.map(signature.version === 2 ? column : row));
    return affine(linear, isArctic ? vector(() => null) : column(n - 1), signature);
  });
  return [type, functions];
}
