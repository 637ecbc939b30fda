import { knownGrowth } from "../engine/structure/growth/growth.ts";
import { remembered } from "../engine/decision/remembered.ts";
import type { Property } from "./property.ts";
import type { Facts } from "./facts.ts";
import { spheresOf, RADIUS } from "../engine/structure/growth/spheres.ts";

/** All that is known of the monoid's growth. */
export const growthIn = remembered(knownGrowth);

export const growth: Property<"search"> = {
  key: "growth",
  title: "Growth",
  description: "The type of growth.",
  term: "growth",
  type: "choice",
  values: { finite: "finite", polynomial: "polynomial", exponential: "exponential" },
  sidebar: true,
  needs: "search",
  compute(facts) {
    const { growthType } = growthIn(facts);
    return growthType === "unknown" ? null : growthType;
  },
};

export const growthRate: Property<"search"> = {
  key: "growth-rate",
  title: "Growth rate",
  description:
    "The exponential rate of growth, to 12 places: 1 if growth is polynomial, and 0 if the monoid is finite.",
  term: "growth",
  type: "number",
  needs: "search",
  compute(facts) {
    const { growthType, growth } = growthIn(facts);
    if (growth?.geodesic) return Number(growth.rate.toFixed(12));
    return growthType === "polynomial" ? 1 : growthType === "finite" ? 0 : null;
  },
};

/** The true numbers of elements of each length up to `RADIUS`, if they are found. */
export const spheresIn = remembered((facts: Facts) => spheresOf(facts, growthIn(facts).growth));

export const spheres: Property<"search"> = {
  key: "spheres",
  title: "Spheres",
  description: `The numbers of elements of length 0 to ${RADIUS}.`,
  term: "growth",
  type: "sequence",
  needs: "search",
  compute: (facts) => spheresIn(facts) ?? null,
};
