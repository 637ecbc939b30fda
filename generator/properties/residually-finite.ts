import { remembered } from "../engine/decision/remembered.ts";
import { residualFiniteness } from "../engine/structure/residual-finiteness.ts";
import { nameFactors } from "../reports/isomorphism/names.ts";
import type { Property } from "./property.ts";

const separation = remembered(residualFiniteness);

const FINITE_CLASSES =
  "each element has finitely many words, and a finite Rees quotient keeps any two elements apart";

export const residuallyFinite: Property<"relation"> = {
  key: "residually-finite",
  title: "Residually finite",
  description: "Whether homomorphisms to finite monoids tell all its elements apart.",
  term: "residually-finite",
  type: "boolean",
  needs: "relation",
  compute: (structure) => separation(structure).value,
  explain(structure, { word, formula, cite }) {
    const found = separation(structure);
    const meskin = cite("meskin-1972", "Meskin");
    switch (found.kind) {
      case "weights":
        return `Some positive weights balance the sides, so ${FINITE_CLASSES}.`;
      case "small-overlap":
        return `By C(3), ${FINITE_CLASSES} (${cite("remmers-1980", "Remmers")}).`;
      case "one-sided-overlap":
        return `The longer side overlaps neither itself nor, at one end, the shorter side. So ${FINITE_CLASSES}.`;
      case "named": {
        const source = found.factors.some(({ kind }) => kind.startsWith("baumslag"))
          ? ` (${meskin})`
          : "";
        return `It is ${nameFactors(found.factors)?.text}, which is known to be so${source}.`;
      }
      case "bicyclic":
      case "stable": {
        const [x, y] = found.words.map((letters) => formula(word(letters)));
        const start = found.kind === "bicyclic" ? "It contains the bicyclic monoid: the" : "The";
        return `${start} elements ${x} and ${y} differ, but have the same image in every finite monoid.`;
      }
      case "baumslag-solitar":
        return `It contains the Baumslag–Solitar group BS(${found.m}, ${String(found.n).replace("-", "−")}), which is not (${meskin}).`;
      case "unknown":
        return "None of our tests applies.";
    }
  },
};
