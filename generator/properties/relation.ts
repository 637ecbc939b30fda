import { censusIndex } from "../ranges/enumerations.ts";
import { HYPOTHESES } from "../engine/kernel/criteria/hypotheses.ts";
import { balancingWeights } from "../engine/kernel/criteria/weights.ts";
import { canonicalForm } from "../engine/kernel/words/label.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { isSelfOverlapFree } from "../engine/kernel/words/word.ts";
import { remembered } from "../engine/decision/remembered.ts";
import { METHODS } from "../reports/methods.ts";
import { explainSmallOverlap, nameSmallOverlap } from "../reports/structure/reasons.ts";
import type { Value } from "./column.ts";
import type { Property } from "./property.ts";

/** A key, a title, a description, and how to read the value off a label or what it spells. */
type Reading = [string, string, string, (spelt: Presentation, label: string) => Value];

const formOf = remembered(canonicalForm);

function ofLabel(type: Property["type"]): (...reading: Reading) => Property<"relation"> {
  return (key, title, description, read) => ({
    ...{ key, title, description, type, needs: "relation" },
    compute: ({ presentation: given }) => read(formOf(given).presentation, formOf(given).label),
  });
}

const [text, count, test] = [ofLabel("text"), ofLabel("integer"), ofLabel("boolean")];
const lengths = ({ lhs, rhs }: Presentation): number[] => [lhs.length, rhs.length];

const LABEL =
  "The permanent name of the presentation, or its mirror image if only that matches. One-sided properties are those of this spelling.";
const SHORTER = "The letters on the shorter side; 0 if the monoid is special.";
const CENSUS = "Whether its label is bua = ava or bua = a, with at most ten letters on a side.";
const FACTOR = "Whether one side occurs in the other.";
const FREE = "Whether no proper prefix of the label’s left side is a suffix of it.";
const MEETS = "Whether its label itself meets this criterion, whatever its method.";
const THEOREMS = [
  "equal-length",
  "oganesian-torsion",
  "oganesian-count",
  "watier-1996",
  "watier-1997",
] as const;

/** Which relation it is, and how large. */
export const SIZE: readonly Property[] = [
  { ...text("label", "Label", LABEL, (_, label) => label), term: "label" },
  count("letters", "Letters", "The letters on both sides.", (p) => p.lhs.length + p.rhs.length),
  count("longer", "Longer side", "The letters on the longer side.", (p) => Math.max(...lengths(p))),
  count("shorter", "Shorter side", SHORTER, (p) => Math.min(...lengths(p))),
  count("generators", "Generators", "The number of generators.", (p) => p.generators.length),
  {
    ...test("census", "In the census", CENSUS, (_, label) => censusIndex(label) !== undefined),
    term: "census",
  },
];

/** Tests of how the label is spelt. They say nothing of the monoid. */
export const SPELLING: readonly Property[] = [
  count("left", "Left side", "The letters on the label’s left side.", (p) => p.lhs.length),
  count("right", "Right side", "The letters on the label’s right side.", (p) => p.rhs.length),
  test("monadic", "Shape bua = a", "Whether its label is bua = a.", ({ lhs, rhs }) =>
    /^b.*a=a$/.test(`${lhs}=${rhs}`),
  ),
  test(
    "factor",
    "One side is a factor of the other",
    FACTOR,
    ({ lhs, rhs }) => lhs.includes(rhs) || rhs.includes(lhs),
  ),
  test("self-overlap-free", "Left side is self-overlap free", FREE, (p) =>
    isSelfOverlapFree(p.lhs),
  ),
  ...THEOREMS.map((key) => test(key, METHODS[key].title, MEETS, HYPOTHESES[key])),
];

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
