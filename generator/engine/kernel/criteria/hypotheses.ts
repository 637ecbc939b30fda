import {
  adianSides,
  isLeftCycleFree,
  isRightCycleFree,
  type Presentation,
} from "../words/presentation.ts";
import { isSelfOverlapFree, letterCounts, primitiveRoot, type Word } from "../words/word.ts";
import { isSmallOverlap } from "./small-overlap.ts";

type Hypothesis = (presentation: Presentation) => boolean;

/** A hypothesis about ⟨a, b | bua = ava⟩, or with `monadic` about ⟨a, b | bua = a⟩. */
function onShape(monadic: boolean, holds: (bua: Word, ava: Word) => boolean): Hypothesis {
  return (presentation) => {
    const sides = presentation.generators.length === 2 ? adianSides(presentation) : undefined;
    return sides !== undefined && (sides[1] === "a") === monadic && holds(...sides);
  };
}

/**
 * The hypotheses of the theorems that decide a word problem outright. Numbers refer to
 * Nyberg-Brodda, "The word problem for one-relation monoids: a survey".
 */
export const HYPOTHESES = {
  "one-generator": ({ generators }) => generators.length <= 1,

  /** Thue, §2.1. */
  "equal-length": ({ lhs, rhs }) => lhs.length === rhs.length,

  /** Thue, §2.1: the rule from the longer side to the shorter is complete. */
  "self-overlap-free": ({ lhs, rhs }) =>
    lhs.length !== rhs.length && isSelfOverlapFree(lhs.length > rhs.length ? lhs : rhs),

  /** Adian, Corollary 2.8. */
  special: ({ lhs, rhs }) => lhs === "" || rhs === "",

  /** Adian and Magnus, Theorem 2.6. */
  "cycle-free": (presentation) => isLeftCycleFree(presentation) && isRightCycleFree(presentation),

  /** Kambites, §5.3. */
  "small-overlap-4": (presentation) => isSmallOverlap(presentation, 4),

  /** Remmers, §5.3. */
  "small-overlap-3": (presentation) => isSmallOverlap(presentation, 3),

  /** Theorem 4.8: `(bu)ⁿa = a` with n > 1. */
  "oganesian-torsion": onShape(
    true,
    (bua) => primitiveRoot(bua.slice(0, -1)).length < bua.length - 1,
  ),

  /** Theorem 4.9: a letter occurs equally often on both sides. */
  "oganesian-count": onShape(false, (bua, ava) => {
    const [left, right] = [letterCounts(bua, 2), letterCounts(ava, 2)];
    return left[0] === right[0] || left[1] === right[1];
  }),

  /** Theorem 4.10: the first run of `b` in `bua` is longer than its other runs. */
  "watier-1996": onShape(false, (bua) => !bua.includes(bua.slice(0, bua.indexOf("a")), 1)),

  /** Theorem 4.11. */
  "watier-1997": onShape(
    false,
    (bua, ava) => isSelfOverlapFree(bua) && !ava.includes(bua) && ava.length >= bua.length ** 2,
  ),
} satisfies Record<string, Hypothesis>;

export type Theorem = keyof typeof HYPOTHESES;

export const THEOREMS = Object.keys(HYPOTHESES) as Theorem[];
