/** Tests of how the label is spelt. They say nothing of the monoid. */
import { HYPOTHESES, type Theorem } from "../engine/kernel/criteria/hypotheses.ts";
import { canonicalForm } from "../engine/kernel/words/label.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { isSelfOverlapFree } from "../engine/kernel/words/word.ts";
import { remembered } from "../engine/structure/remembered.ts";
import type { Structure } from "../engine/structure/structure.ts";
import { METHODS } from "../reports/methods.ts";
import type { Property } from "./property.ts";

const spelling = remembered(
  ({ presentation }: Structure) => canonicalForm(presentation).presentation,
);

function ofLabel(
  [key, title, description]: readonly string[],
  type: "boolean" | "integer",
  test: (label: Presentation) => boolean | number,
): Property<"relation"> {
  return { key, title, description, type, needs: "relation", compute: (x) => test(spelling(x)) };
}

const THEOREMS: Theorem[] = [
  "equal-length",
  "oganesian-torsion",
  "oganesian-count",
  "watier-1996",
  "watier-1997",
];

export const SPELLING = [
  ofLabel(
    ["left", "Left side", "The letters on the label’s left side."],
    "integer",
    ({ lhs }) => lhs.length,
  ),
  ofLabel(
    ["right", "Right side", "The letters on the label’s right side."],
    "integer",
    ({ rhs }) => rhs.length,
  ),
  ofLabel(
    ["monadic", "Shape bua = a", "Whether its label is bua = a."],
    "boolean",
    ({ lhs, rhs }) => rhs === "a" && lhs[0] === "b" && lhs.endsWith("a"),
  ),
  ofLabel(
    ["factor", "One side is a factor of the other", "Whether one side occurs in the other."],
    "boolean",
    ({ lhs, rhs }) => lhs.includes(rhs) || rhs.includes(lhs),
  ),
  ofLabel(
    [
      "self-overlap-free",
      "Left side is self-overlap free",
      "Whether no proper prefix of the label’s left side is a suffix of it.",
    ],
    "boolean",
    ({ lhs }) => isSelfOverlapFree(lhs),
  ),
  ...THEOREMS.map((key) =>
    ofLabel(
      [
        key,
        METHODS[key].title,
        "Whether its label itself meets this criterion, whatever its method.",
      ],
      "boolean",
      HYPOTHESES[key],
    ),
  ),
];
