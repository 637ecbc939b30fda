import { CENSUS_SIDE, SHORT_RELATION } from "../ranges/enumerations.ts";
import { HYPOTHESES } from "../engine/kernel/criteria/hypotheses.ts";
import { balancingWeights } from "../engine/kernel/criteria/weights.ts";
import { stagesOf } from "../engine/kernel/reductions/stages.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { LEMMAS } from "./lemmas.ts";

/** The names of the theorems in a formal proof that a word problem is decidable. */
export interface FormalProof {
  readonly reductions: readonly string[];
  readonly theorem: string;
}

/** The criteria whose Rocq theorems need no certificate. */
const OUTRIGHT = ["special", "cycle-free", "equal-length"] as const;

/** How the theorems of `npm run verify` settle the presentation, if they do with no more data. */
export function formalProofOf(given: Presentation): FormalProof | undefined {
  for (const { reductions, presentation } of stagesOf(given)) {
    const theorem = theoremFor(presentation);
    if (!theorem) continue;
    const lemmas = new Set(reductions.map(({ kind }) => nameOf(LEMMAS[kind])));
    return { reductions: [...lemmas], theorem: nameOf(theorem) };
  }
  return undefined;
}

/** Whether the relation meets the hypothesis of `every_short_relation`. */
export function isShort({ lhs, rhs }: Presentation): boolean {
  const sides = [lhs.length, rhs.length];
  return sides[0] + sides[1] <= SHORT_RELATION || Math.max(...sides) <= CENSUS_SIDE;
}

function theoremFor(presentation: Presentation): string | undefined {
  if (isShort(presentation)) return LEMMAS.short;
  const kind = OUTRIGHT.find((name) => HYPOTHESES[name](presentation));
  return kind ? LEMMAS[kind] : balancingWeights(presentation) && LEMMAS.weights;
}

function nameOf(lemma: string): string {
  return lemma.split(".")[1];
}
