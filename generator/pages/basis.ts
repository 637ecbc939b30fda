import type { Certificate, Method } from "../engine/kernel/certificate/format.ts";
import { canonicalForm } from "../engine/kernel/words/label.ts";
import { isProvedInRocq } from "../rocq/range.ts";
import { article, term } from "./links.ts";
import { listOf, prose } from "./markup.ts";
import { isSymmetry } from "./proofs/reductions.ts";
import { presentationTex, presented } from "./tex.ts";

/** What a verdict rests on. */
export interface Basis {
  /** For the sidebar and for Browse. */
  readonly name: "Rocq proof" | "Rocq proof and symmetry" | "our checker" | "cited theorem";
  /** One line of MDX. */
  readonly line: string;
}

/** Whether the argument is complete on this site, uses Adian's theorem, or is a citation. */
const ARGUMENTS: Record<Method, "own" | "adian" | "cited"> = {
  "one-generator": "own",
  "self-overlap-free": "own",
  "equal-length": "own",
  weights: "own",
  "complete-system": "own",
  windows: "adian",
  "adian-termination": "adian",
  special: "cited",
  "cycle-free": "cited",
  "small-overlap-4": "cited",
  "small-overlap-3": "cited",
  "oganesian-torsion": "cited",
  "oganesian-count": "cited",
  "watier-1996": "cited",
  "watier-1997": "cited",
};

/**
 * The formal theorem is about the presentations that labels spell. It covers no reduction, so a
 * monoid that only reduces to one of them rests on what its own certificate rests on.
 */
export function basisOf({ presentation, reductions, criterion }: Certificate): Basis {
  const { label, presentation: spelt, symmetry } = canonicalForm(presentation);
  if (isProvedInRocq(label)) {
    const rocq = term("rocq", "Proved in Rocq");
    if (presentationTex(spelt) === presentationTex(presentation)) {
      return {
        name: "Rocq proof",
        line: `${rocq}, by a certificate that may differ from the one on this page.`,
      };
    }
    return {
      name: "Rocq proof and symmetry",
      line: prose`${rocq} for ${presented(spelt)}. The step to
      ${symmetry.reversed ? "its mirror image" : "this spelling"} is not part of the formal proof.`,
    };
  }

  const checker = article("certificates", "our checker");
  const argument = ARGUMENTS[criterion.kind];
  if (argument === "cited") {
    return {
      name: "cited theorem",
      line: `Cited: the theorem is from the literature, and ${checker} has tested its hypotheses.`,
    };
  }
  const isReduced = reductions.some(
    (step) => !isSymmetry(step) && step.kind !== "unused-generators",
  );
  const given = [
    ...(isReduced ? ["the cited reductions"] : []),
    ...(argument === "adian" ? ["Adian’s theorem"] : []),
  ];
  return {
    name: "our checker",
    line: prose`Accepted by ${checker}${given.length > 0 && `, given ${listOf(given)}`}.`,
  };
}
