import type { Growth, GrowthType } from "../../engine/structure/growth.ts";

/** A polynomial in z, such as `1 - 2z + z^5`, from its coefficients. */
export function showPolynomial(coefficients: readonly bigint[]): string {
  const terms = coefficients.flatMap((coefficient, n) => {
    if (coefficient === 0n) return [];
    const size = coefficient < 0n ? -coefficient : coefficient;
    const power = ["", "z"][n] ?? `z^${n}`;
    return [`${coefficient < 0n ? "-" : "+"} ${size === 1n && power ? "" : size}${power}`];
  });
  return terms.join(" ").replace(/^\+ /, "");
}

/** The rate to six places, or exactly if it is whole. */
function showRate({ rate, series }: Growth): string {
  const whole = Math.round(rate);
  const isRoot = series.denominator.reduce((value, x) => value * BigInt(whole) + x) === 0n;
  return isRoot && Math.abs(rate - whole) < 1e-12 ? String(whole) : `about ${rate.toFixed(6)}`;
}

/** How the monoid grows, in a sentence or two. */
export function describeGrowth(type: GrowthType, growth: Growth | undefined): string {
  switch (type) {
    case "finite":
      return "The monoid is finite.";
    case "polynomial":
      return `Growth is polynomial, of degree ${growth?.degree}.`;
    case "exponential":
      if (!growth || growth.degree !== undefined) {
        return "Growth is exponential: exponentially many words contain neither side, and each of them equals no other word.";
      }
      return `Growth is exponential, at a rate of ${showRate(growth)}${growth.geodesic ? "" : " or more"}.`;
    case "unknown":
      return growth
        ? `Growth is at least polynomial of degree ${growth.degree}, and is not known exactly.`
        : "The type of growth is not known.";
  }
}

/** Exactly what the series counts, and its first terms. */
export function describeCounts({ geodesic, counts }: Growth, hasNewLetters: boolean): string {
  const figures = `${counts.slice(0, 10).join(", ")} and so on.`;
  const spelt = hasNewLetters ? ", once the added generators are spelt out" : "";
  return geodesic
    ? `No rule lengthens a word${spelt}, so normal forms are shortest words. The elements of length 0, 1, 2, … number ${figures}`
    : `A rule lengthens words${spelt}, so we count normal forms, which may be longer than shortest words. Those of length 0, 1, 2, … number ${figures}`;
}
