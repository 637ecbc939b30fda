import { explainSmallOverlap, nameSmallOverlap } from "../reports/structure/reasons.ts";
import type { Property } from "./property.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import { censusIndex } from "../catalogue/enumerations.ts";
import { balancingWeights } from "../engine/kernel/criteria/weights.ts";

export const label: Property<"relation"> = {
  key: "label",
  title: "Label",
  description:
    "The permanent name of the presentation, or its mirror image if only that matches. One-sided properties are those of this spelling.",
  term: "label",
  type: "text",
  needs: "relation",
  compute: ({ presentation }) => labelOf(presentation),
};

/** A property of the lengths of the two sides. */
function length(
  [key, title, description]: readonly string[],
  combine: (m: number, n: number) => number,
): Property<"relation"> {
  return {
    ...{ key, title, description, type: "integer", needs: "relation" },
    compute: ({ presentation: { lhs, rhs } }) => combine(lhs.length, rhs.length),
  };
}

export const letters = length(
  ["letters", "Letters", "The letters on both sides."],
  (m, n) => m + n,
);
export const longer = length(
  ["longer", "Longer side", "The letters on the longer side."],
  Math.max,
);
export const shorter = length(
  ["shorter", "Shorter side", "The letters on the shorter side; 0 if the monoid is special."],
  Math.min,
);

export const census: Property<"relation"> = {
  key: "census",
  title: "In the census",
  description: "Whether its label is bua = ava or bua = a, with at most ten letters on a side.",
  term: "census",
  type: "boolean",
  needs: "relation",
  compute: ({ presentation }) => censusIndex(labelOf(presentation)) !== undefined,
};

export const generators: Property<"relation"> = {
  key: "generators",
  title: "Generators",
  description: "The number of generators.",
  type: "integer",
  needs: "relation",
  compute: ({ presentation }) => presentation.generators.length,
};

export const smallOverlap: Property<"relation"> = {
  key: "small-overlap",
  title: "Small overlap class",
  description:
    "The greatest n, up to 4, for which the presentation satisfies C(n); 0 if a side is empty.",
  term: "small-overlap",
  type: "integer",
  values: { 0: "none", 1: "C(1)", 2: "C(2)", 3: "C(3)", 4: "C(4) or stronger" },
  routine: { 0: "no small overlap condition", 1: "only C(1)", 2: "only C(2)" },
  needs: "relation",
  compute: ({ fewestPieces }) => Math.min(fewestPieces?.length ?? Infinity, 4),
  answer: ({ fewestPieces }) => nameSmallOverlap(fewestPieces),
  explain: ({ fewestPieces }, notation) => explainSmallOverlap(fewestPieces, notation),
};

export const weights: Property<"relation"> = {
  key: "weights",
  title: "Balanced by weights",
  description: "Whether the letters have positive weights that give both sides the same total.",
  type: "boolean",
  needs: "relation",
  compute: ({ presentation }) => balancingWeights(presentation) !== undefined,
};
