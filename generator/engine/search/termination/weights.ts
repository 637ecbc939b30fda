import { targetsOf, type Problem } from "../../kernel/certificate/termination/problem.ts";
import type { StepOf } from "../../kernel/certificate/termination/proof.ts";
import type { Rule } from "../../kernel/rewriting/system.ts";
import { loadLinearSolver, toIntegers, type LinearForm } from "../windows/linear-programme.ts";
import { letterAt } from "../../kernel/words/word.ts";

const MAX_WEIGHT = 2 ** 30;

/** How many more times each letter occurs on the left than on the right, where that is not 0. */
function surplusOf([lhs, rhs]: Rule): LinearForm {
  const surplus = new Map<number, number>();
  const count = (x: number, by: number): void => {
    const total = (surplus.get(x) ?? 0) + by;
    if (total === 0) surplus.delete(x);
    else surplus.set(x, total);
  };
  for (let i = 0; i < lhs.length; i++) count(letterAt(lhs, i), 1);
  for (let i = 0; i < rhs.length; i++) count(letterAt(rhs, i), -1);
  return surplus;
}

/** Weights that need no solver: the length, or the number of letters that no rule makes more of. */
export function findCountingWeights({ rules, components }: Problem): StepOf<"weights"> | undefined {
  const targets = (components?.[0] ?? rules).map(surplusOf);
  const forms = components ? [...targets, ...rules.map(surplusOf)] : targets;
  const made = new Set<number>();
  const used = new Set<number>();
  for (const form of forms) for (const [x, n] of form) if (n < 0) made.add(x);
  for (const form of targets) for (const x of form.keys()) if (!made.has(x)) used.add(x);

  const total = (form: LinearForm): number => [...form.values()].reduce((sum, n) => sum + n, 0);
  if (forms.every((form) => total(form) >= 0) && targets.some((form) => total(form) > 0)) {
    for (const form of forms) for (const x of form.keys()) used.add(x);
  }
  if (used.size === 0) return undefined;
  return { kind: "weights", weights: [...used].sort((x, y) => x - y).map((x) => [x, 1]) };
}

/** Seeks by linear programming the weights under which most targets fall, and reports the work. */
export async function findWeights(
  problem: Problem,
  work: number,
): Promise<{ step?: StepOf<"weights">; spent: number }> {
  const targets = targetsOf(problem).map(surplusOf);
  const forms = problem.components ? [...targets, ...problem.rules.map(surplusOf)] : targets;
  const entries = forms.reduce((sum, form) => sum + form.size + 1, 0);
  const [setUp, perIteration] = [10_000 + 40 * entries, 50 + entries / 15];
  if (setUp > work) return { spent: 0 };

  // Each target has a variable from 0 to 1 that its fall must reach, and their sum is maximised.
  const variables = Array.from({ length: problem.size }, () => ({
    lower: 0,
    upper: Infinity,
    gain: 0,
  }));
  const constraints = forms.map((form, index) => {
    const rise = new Map([...form].map(([x, n]) => [x, -n]));
    if (index < targets.length) rise.set(variables.push({ lower: 0, upper: 1, gain: 1 }) - 1, 1);
    return rise;
  });
  const limit = Math.min(2 ** 30, Math.ceil((work - setUp) / perIteration));
  const { values, iterations } = (await loadLinearSolver())({ variables, constraints }, limit);
  const spent = setUp + iterations * perIteration;
  if (!values?.slice(problem.size).some((fall) => fall > 0.5)) return { spent };
  const weights = toIntegers(values.slice(0, problem.size), MAX_WEIGHT);
  if (!weights) return { spent };
  return {
    step: { kind: "weights", weights: [...weights.entries()].filter(([, w]) => w > 0) },
    spent,
  };
}
