import { withinSteps } from "../../kernel/budget.ts";
import type { RewritingSystem } from "../../kernel/rewriting/system.ts";
import type { Word } from "../../kernel/words/word.ts";
import { allseq, type Allseq } from "./allseq.ts";
import { cyclicalAmbiguities, type Ambiguity } from "./ambiguities.ts";
import type { Forms } from "./answer.ts";
import { completeCyclically, type CyclicalCompletion } from "./completion.ts";
import { itself } from "./cyclic-word.ts";
import type { Monoid } from "./monoid.ts";
import { cyclicProperties, type CyclicProperties } from "./properties.ts";

/** Chouraqui's constructions for one system, for display. A part that is over budget is left out. */
export interface CyclicAnalysis {
  readonly system: RewritingSystem;
  readonly definitions: Forms["definitions"];
  readonly properties: CyclicProperties;
  readonly ambiguities?: readonly Ambiguity[];
  readonly completion?: CyclicalCompletion;
  readonly allseqs: readonly (Allseq | undefined)[];
}

const STEPS = 2_000_000;

/** Analyses the monoid's complete system, if one is found, and Allseq of each of `words`. */
export function analyseCyclically(
  monoid: Monoid,
  words: readonly Word[],
): CyclicAnalysis | undefined {
  const cyclic = monoid.cyclicSystem();
  if (!cyclic) return undefined;
  const { system, definitions, reducer } = cyclic;
  const { rules } = system;
  const properties = cyclicProperties(system, STEPS);
  const isTerminating = properties.terminating.value === true;
  return {
    system,
    definitions,
    properties,
    ambiguities: withinSteps(STEPS, (budget) => [...cyclicalAmbiguities(rules, budget)]),
    completion: withinSteps(STEPS, (budget) => completeCyclically(reducer, isTerminating, budget)),
    allseqs: words.map((word) =>
      withinSteps(STEPS, (budget) => allseq(rules, itself(word), budget)),
    ),
  };
}
