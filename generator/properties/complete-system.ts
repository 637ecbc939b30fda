import { rewritingSystemOf } from "../engine/decision/systems/use.ts";
import { cyclicProperties } from "../engine/structure/conjugacy/properties.ts";
import { remembered } from "../engine/decision/remembered.ts";
import { count } from "../reports/count.ts";
import type { Facts } from "./facts.ts";
import type { Property } from "./property.ts";

export const completeSystem: Property<"search"> = {
  key: "complete-system",
  title: "Complete system",
  description:
    "Whether a finite complete rewriting system was found. That there is none is never proved.",
  term: "complete-system",
  type: "boolean",
  neverFalse: true,
  values: { true: "found", null: "none found" },
  sidebar: true,
  needs: "search",
  compute: ({ completeSystem }) => (completeSystem ? true : null),
  answer: ({ completeSystem: system }) =>
    system ? count(system.rules.length, "rule") : "none found",
};

export const rules: Property<"search"> = {
  key: "rules",
  title: "Rules",
  description: "The rules of the complete system that was found, which need not be the smallest.",
  term: "complete-system",
  type: "integer",
  needs: "search",
  compute: ({ completeSystem }) => completeSystem?.rules.length ?? null,
};

export const addedGenerators: Property<"search"> = {
  ...rules,
  key: "added-generators",
  title: "Added generators",
  description: "The new generators of the complete system that was found. Fewer may do.",
  compute: ({ completeSystem }) => completeSystem?.definitions.length ?? null,
};

/** Whether the monoid's complete system is cyclically complete, and why. */
export const cyclicCompleteness = remembered(
  ({ presentation, completeSystem }: Facts) =>
    completeSystem && cyclicProperties(rewritingSystemOf(presentation, completeSystem)).complete,
);

export const cyclicallyComplete: Property<"search"> = {
  key: "cyclically-complete",
  title: "Cyclically complete system",
  description: "Whether the complete system that was found is cyclically complete.",
  term: "cyclically-complete",
  type: "boolean",
  needs: "search",
  compute: (facts) => cyclicCompleteness(facts)?.value ?? null,
};
