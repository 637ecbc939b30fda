/** Invariants of a two-generator monoid that come from its homomorphism to the integers. */
import { gcd } from "../../kernel/words/gcd.ts";
import { letterAt, letterCounts, type Word } from "../../kernel/words/word.ts";
import type { Profile } from "./profile.ts";
import { countDifference } from "../../decision/counts.ts";

/** The longest relation for which they are computed: they take quadratic time and space. */
const MOST_LETTERS = 300;
const FIRST_WEIGHTS = 12;

/**
 * The weights of the letters that make both sides weigh the same, in lowest terms. They are unique
 * up to sign. If `isSigned`, the sign is fixed too: in a monadic monoid, the atom's weight is
 * negative, or else no weight is.
 */
function weightsOf(profile: Profile): { weights: number[]; isSigned: boolean } | undefined {
  const { presentation, shape, short, long } = profile;
  if (presentation.generators.length !== 2 || long.length > MOST_LETTERS) return undefined;
  if (shape !== "special" && shape !== "monadic") return undefined;
  const [p, q] = countDifference(long, short, 2);
  const sign = short === "b" ? -1 : 1;
  const weights = [q, -p].map((weight) => (sign * weight) / gcd(p, q));
  return { weights, isSigned: shape === "monadic" };
}

/** Whether a map could be an isomorphism, as far as the weights of the images tell. */
export function keepsWeights(from: Profile, to: Profile): (images: readonly Word[]) => boolean {
  const [own, other] = [from, to].map((profile) => weightsOf(profile)?.weights);
  if (!own || !other) return () => true;
  return (images) => {
    const weights = images.map((word) =>
      letterCounts(word, 2).reduce((sum, count, i) => sum + count * other[i], 0),
    );
    return [1, -1].some((sign) => weights.every((weight, i) => weight === sign * own[i]));
  };
}

/** The coefficients of the Alexander polynomial of the group, by Fox's calculus. */
export function alexanderPolynomial(profile: Profile): number[] | undefined {
  const found = weightsOf(profile);
  if (!found) return undefined;
  const { weights, isSigned } = found;
  // The derivative by one letter is the polynomial times (tⁿ - 1)/(t - 1), for the other's weight n.
  const by = weights[1] === 0 ? 1 : 0;
  const period = Math.abs(weights[1 - by]);
  const offset = profile.long.length * Math.max(...weights.map(Math.abs));
  const terms = new Array<number>(2 * offset + 2).fill(0);
  for (const side of [profile.long, profile.short]) {
    const sign = side === profile.long ? 1 : -1;
    let at = offset;
    for (const x of side) {
      if (letterAt(x) === by) [terms[at], terms[at + 1]] = [terms[at] + sign, terms[at + 1] - sign];
      at += weights[letterAt(x)];
    }
  }
  for (let i = period; i < terms.length; i++) terms[i] += terms[i - period];
  const polynomial = terms.slice(terms.findIndex(Boolean), terms.findLastIndex(Boolean) + 1);
  const readings = isSigned ? [polynomial] : [polynomial, polynomial.toReversed()];
  return readings.map((row) => row.map((c) => c * Math.sign(row[0]) + 0)).sort()[0];
}

/**
 * For `ua = a`, with a signed weight: the least weights of the right divisors of `a`, or none if they
 * are not bounded below. A divisor is a suffix of `ua` followed by suffixes that an `a` precedes.
 */
export function divisorWeights(profile: Profile, long: Word): number[] | undefined {
  const found = weightsOf(profile);
  if (!found?.isSigned || !long.endsWith(profile.short)) return undefined;
  const suffixes = [0];
  for (let i = long.length - 1; i >= 0; i--)
    suffixes.unshift(suffixes[0] + found.weights[letterAt(long, i)]);
  const steps = suffixes.filter((_, i) => long[i - 1] === profile.short);
  if (steps.some((step) => step < 0)) return [];

  const least: number[] = [];
  for (const waiting = new Set(suffixes.slice(0, -1)); waiting.size > 0;) {
    const weight = Math.min(...waiting);
    if (least.push(weight) === FIRST_WEIGHTS) break;
    for (const step of steps) waiting.add(weight + step);
    waiting.delete(weight);
  }
  return least;
}
