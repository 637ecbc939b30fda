import { rewritingSystemOf, spellOut } from "../../decision/systems/use.ts";
import { certificateOf } from "../../kernel/certificate/format.ts";
import type { Settled } from "../../decision/systems/own.ts";
import { findSmallSystem } from "../../decision/systems/small.ts";
import { createDecider, type Decider } from "../../decision/decider.ts";
import { lazily } from "../../decision/procedure.ts";
import type { Budget } from "../../kernel/budget.ts";
import type { RewritingSystem } from "../../kernel/rewriting/system.ts";
import type { Presentation } from "../../kernel/words/presentation.ts";
import { alphabet, type Word } from "../../kernel/words/word.ts";
import type { Forms } from "./answer.ts";
import { completeCyclically, type AddedReductions } from "./completion.ts";
import { FiniteQuotients } from "./quotients.ts";
import { CyclicReducer } from "./reduction.ts";
import { Stability } from "./stability.ts";
import { decreasingWeights } from "./termination.ts";

/** A complete system, made ready for cyclic words. */
export interface CyclicSystem {
  readonly system: RewritingSystem;
  readonly definitions: Forms["definitions"];
  readonly reducer: CyclicReducer;
  readonly stability: Stability;
  /** A word in the system's symbols, as a word in the generators. */
  spell(word: Word): Word;
  /** What makes the system cyclically complete, if it is known to be cyclically terminating. */
  completion(budget: Budget): AddedReductions | undefined;
}

/** A monoid, with the tables that questions about conjugacy in it can share. */
export interface Monoid {
  readonly presentation: Presentation;
  readonly effort: number;
  readonly quotients: FiniteQuotients;
  decider(): Decider;
  cyclicSystem(): CyclicSystem | undefined;
}

/** Some seconds at the worst. */
export const DEFAULT_EFFORT = 3;

/**
 * Nothing is computed until it is needed. Each step up in `effort` allows four times the work. A
 * caller that will show the complete system gives the monoid's own, in `settled`.
 */
export function monoidOf(
  presentation: Presentation,
  effort = DEFAULT_EFFORT,
  settled?: Settled,
): Monoid {
  const found = lazily((): { decider: Decider; cyclic?: CyclicSystem } => {
    const complete = settled
      ? settled.completeSystem
      : findSmallSystem(presentation, Math.max(1, effort - 1));
    if (!complete) return { decider: createDecider(presentation) };
    const system = rewritingSystemOf(presentation, complete);
    const reducer = new CyclicReducer(system);
    const isTerminating = decreasingWeights(system) !== undefined;
    const spell = (word: Word): Word =>
      spellOut(word, presentation.generators.length, complete.definitions);
    let added: AddedReductions | undefined;
    return {
      decider: createDecider(presentation, certificateOf(presentation, [], complete)),
      cyclic: {
        system,
        definitions: alphabet(system.symbols.length)
          .slice(presentation.generators.length)
          .map((symbol) => [symbol, spell(symbol)]),
        reducer,
        stability: new Stability(system),
        spell,
        completion: (budget) =>
          isTerminating ? (added ??= completeCyclically(reducer, true, budget).added) : undefined,
      },
    };
  });
  return {
    presentation,
    effort,
    quotients: new FiniteQuotients(presentation),
    decider: () => found().decider,
    cyclicSystem: () => found().cyclic,
  };
}
