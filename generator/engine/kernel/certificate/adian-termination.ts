import { z } from "zod";
import { hasAcyclicLeftGraph } from "../adian/algorithm.ts";
import { generalAdianSystem } from "../adian/general-system.ts";
import { afterSubstitutions, type Substituted } from "../adian/substitution.ts";
import { adianSystem, hasAdianSystem } from "../adian/system.ts";
import type { RewritingSystem } from "../rewriting/system.ts";
import type { Presentation } from "../words/presentation.ts";
import { demand } from "./rejection.ts";
import { checkTermination } from "./termination/check.ts";
import { terminationProofSchema } from "./termination/proof.ts";

/** The general system has about (letters of the relation) × (generators)² rules. */
export const ADIAN_LIMITS = { generators: 16, relationLetters: 1_000 } as const;

export const adianTerminationSchema = z.strictObject({
  kind: z.literal("adian-termination"),
  /** Words to name by new generators first. Each may use the ones before it. */
  substitutions: z.array(z.string()).min(1).max(ADIAN_LIMITS.generators).optional(),
  proof: terminationProofSchema,
});

/** A proof that Adian's algorithm always stops, so that it decides left divisibility. */
export type AdianTermination = z.infer<typeof adianTerminationSchema>;

type Substitutions = Pick<AdianTermination, "substitutions">;

/** The presentation on which the criterion says that Adian's algorithm always stops. */
export function substitutedRelations(
  presentation: Presentation,
  { substitutions = [] }: Substitutions,
): Substituted {
  const substituted = afterSubstitutions(presentation, substitutions);
  demand(substituted, "a substitution is not of two or more letters that occur in a relation");
  return substituted;
}

/** The system that the proof is about: that of Definition 4 where it applies, else the general one. */
export function systemOfCriterion(
  presentation: Presentation,
  criterion: Substitutions,
): RewritingSystem {
  const { lhs, rhs } = presentation;
  demand(lhs.length + rhs.length <= ADIAN_LIMITS.relationLetters, "the relation is too long");
  if (!criterion.substitutions && hasAdianSystem(presentation)) return adianSystem(presentation);
  const { generators, relations } = substitutedRelations(presentation, criterion);
  demand(generators.length <= ADIAN_LIMITS.generators, "there are too many generators");
  demand(hasAcyclicLeftGraph(relations), "the presentation is not left cycle-free");
  return generalAdianSystem(generators, relations);
}

/**
 * If the system terminates, so does the algorithm (Cirpons, Mitchell and Smith, Theorem 3), and it
 * solves the word problem (Adian; Theorem 4.5 of Nyberg-Brodda's survey).
 */
export function checkAdianTermination(
  presentation: Presentation,
  criterion: AdianTermination,
): void {
  const { symbols, rules } = systemOfCriterion(presentation, criterion);
  checkTermination(symbols.length, rules, criterion.proof);
}
