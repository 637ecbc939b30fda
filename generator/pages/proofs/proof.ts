import { chainOf } from "../../engine/kernel/certificate/check.ts";
import { completeSystemIn } from "../../engine/decision/systems/symmetry.ts";
import type { Certificate } from "../../engine/kernel/certificate/format.ts";
import { method } from "../links.ts";
import { prose, type Block } from "../markup.ts";
import { presented } from "../tex.ts";
import { argumentFor } from "./criteria.ts";
import { isSymmetry, reductionSteps } from "./reductions.ts";

/** A certificate in words. */
export interface Proof {
  /** One sentence. */
  readonly reason: string;
  readonly steps: readonly (readonly Block[])[];
  readonly details: readonly Block[];
}

/** The reductions and then the criterion of a checked certificate, with the monoid's own data. */
export function proofOf(certificate: Certificate): Proof {
  // A complete system is carried back through a symmetry, which then needs no step of its own.
  const ownSystem = completeSystemIn(certificate);
  const { presentation, reductions, criterion } = ownSystem
    ? { ...certificate, reductions: [], criterion: ownSystem }
    : certificate;
  const chain = chainOf({ ...certificate, reductions });
  const last = chain[chain.length - 1];
  const isReduced = reductions.length > 0;
  const { clause, opening, rest = [], details = [] } = argumentFor(last, criterion, isReduced);
  return {
    reason: reductions.every(isSymmetry)
      ? prose`${clause[0].toUpperCase()}${clause.slice(1)}${
          reductions.some(({ kind }) => kind === "reversal") && ", once it is read backwards"
        }.`
      : `It reduces to that of ${presented(last)}, where ${clause}.`,
    steps: [
      ...reductionSteps(presentation, reductions),
      [`**${method(criterion.kind)}.** ${opening}`, ...rest],
    ],
    details,
  };
}
