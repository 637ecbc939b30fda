import { reverseRules } from "../../kernel/rewriting/system.ts";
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
  const { rules } = structure;
  const [R, L] = (["R", "L"] as const).map((relation) =>
    compute(structure, steps, (semigroup) => {
      if (!rules) return areRelated(semigroup, relation, x, y);
      // With rules it takes linear time. L is R in the mirror image.
      const forms = [x, y].map((word) => semigroup.representative(word));
      const [own, [u, v]] =
        relation === "R" ? [rules, forms] : [reverseRules(rules), forms.map(reverse)];
      const { budget } = semigroup;
      return u === v || (isLeftDivisor(own, u, v, budget) && isLeftDivisor(own, v, u, budget));
    }),
  );
  return {
    product: compute(structure, steps, (semigroup) => semigroup.representative(x + y)),
    equal: compute(structure, steps, (semigroup) => semigroup.areEqual(x, y)),
    R,
    L,
    H: R === false || L === false ? false : R && L,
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
