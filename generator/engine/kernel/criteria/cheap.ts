import { HYPOTHESES, type Theorem } from "./hypotheses.ts";
import { balancingWeights } from "./weights.ts";
import type { Presentation } from "../words/presentation.ts";

export type CheapCriterion = { kind: Theorem } | { kind: "weights"; weights: number[] };

/** The criteria that need no search. Effective ones, and among them the fastest, come first. */
const CHEAP_METHODS: readonly (Theorem | "weights")[] = [
  "one-generator",
  "self-overlap-free",
  "equal-length",
  "special",
  "cycle-free",
  "weights",
  "small-overlap-4",
  "small-overlap-3",
  "oganesian-torsion",
  "oganesian-count",
  "watier-1996",
  "watier-1997",
];

/** Every criterion that holds for `presentation` as it stands and needs no search. */
export function* cheapCriteria(presentation: Presentation): Generator<CheapCriterion> {
  for (const kind of CHEAP_METHODS) {
    if (kind === "weights") {
      const weights = balancingWeights(presentation);
      if (weights) yield { kind, weights };
    } else if (HYPOTHESES[kind](presentation)) yield { kind };
  }
}
