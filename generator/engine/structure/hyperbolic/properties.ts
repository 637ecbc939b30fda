import { reverseRules, type RewritingSystem, type Rule } from "../../kernel/rewriting/system.ts";
import { reverse, type Word } from "../../kernel/words/word.ts";
import { yes, type Claim } from "../claim.ts";
import { isCommutative, isGroup, isMonoid } from "./basic-properties.ts";
import { withinSteps } from "../../kernel/budget.ts";
import { isClifford } from "./clifford.ts";
import { isCompletelySimple } from "./completely-simple.ts";
import { isLeftDivisor } from "./divisibility.ts";
import { isFree } from "./free.ts";
import { areRelated } from "./green.ts";
import { reducer } from "./monadic.ts";
import { HyperbolicSemigroup } from "./semigroup.ts";
import type { HyperbolicStructure } from "./structure.ts";

const TESTS = {
  monoid: isMonoid,
  group: isGroup,
  commutative: isCommutative,
  completelySimple: isCompletelySimple,
  clifford: isClifford,
  free: isFree,
};

export type Property = keyof typeof TESTS;
export type Properties = Record<Property, Claim<string>>;

/** The properties that are decided, in the order in which they are shown. */
export const PROPERTIES = Object.keys(TESTS) as Property[];

/** What each question may cost: a few seconds. */
const STEPS = 100_000_000;

/** How two elements are related. Null means that the budget ran out. */
export interface Comparison {
  /** A representative of the product. */
  readonly product: Word | null;
  readonly equal: boolean | null;
  readonly R: boolean | null;
  readonly L: boolean | null;
  readonly H: boolean | null;
}

/** Runs the tests of Cain and Pfeiffer, §§8–11. `free` is about monoids if an identity is named. */
export function decideProperties(structure: HyperbolicStructure, steps = STEPS): Properties {
  const reason = `the test takes more than ${steps.toLocaleString("en-US")} steps`;
  const answers: Partial<Properties> = {};
  for (const name of PROPERTIES) {
    const isImplied = answers.group?.value && (name === "completelySimple" || name === "clifford");
    const answer = isImplied ? yes("it is a group") : compute(structure, steps, TESTS[name]);
    answers[name] = answer ?? { value: null, reason };
  }
  return answers as Properties;
}

/** Multiplies two non-empty words, solves their word problem and decides Green's relations. */
export function compareElements(
  structure: HyperbolicStructure,
  x: Word,
  y: Word,
  steps = STEPS,
): Comparison {
  const { letters: symbols, rules } = structure;
  const { product, equal, R, L } = rules
    ? compareByRewriting({ symbols, rules }, x, y, steps)
    : compareByGrammar(structure, x, y, steps);
  return { product, equal, R, L, H: R === false || L === false ? false : R && L };
}

function compareByGrammar(
  structure: HyperbolicStructure,
  x: Word,
  y: Word,
  steps: number,
): Omit<Comparison, "H"> {
  const [R, L] = (["R", "L"] as const).map((relation) =>
    compute(structure, steps, (semigroup) => areRelated(semigroup, relation, x, y)),
  );
  return {
    product: compute(structure, steps, (semigroup) => semigroup.representative(x + y)),
    equal: compute(structure, steps, (semigroup) => semigroup.areEqual(x, y)),
    R,
    L,
  };
}

/** The same answers in linear time. A normal form is the one shortest word for its element. */
function compareByRewriting(
  system: RewritingSystem,
  x: Word,
  y: Word,
  steps: number,
): Omit<Comparison, "H"> {
  const reduce = reducer(system);
  const [u, v] = [reduce(x), reduce(y)];
  const divideEachOther = (rules: readonly Rule[], u: Word, v: Word): boolean | null =>
    u === v ||
    (withinSteps(
      steps,
      (budget) => isLeftDivisor(rules, u, v, budget) && isLeftDivisor(rules, v, u, budget),
    ) ??
      null);
  return {
    product: reduce(u + v),
    equal: u === v,
    R: divideEachOther(system.rules, u, v),
    L: divideEachOther(reverseRules(system.rules), reverse(u), reverse(v)),
  };
}

function compute<T>(
  structure: HyperbolicStructure,
  steps: number,
  work: (semigroup: HyperbolicSemigroup) => T,
): T | null {
  const { letters: symbols, rules } = structure;
  const reduce = rules && reducer({ symbols, rules });
  return (
    withinSteps(steps, (budget) => work(new HyperbolicSemigroup(structure, budget, reduce))) ?? null
  );
}
