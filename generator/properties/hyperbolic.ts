import { rewritingSystemOf } from "../engine/decision/systems/use.ts";
import { findMonadicSystem } from "../engine/structure/hyperbolic/presentation.ts";
import { remembered } from "../engine/decision/remembered.ts";
import { HYPERBOLIC_FILE } from "../formats/hyperbolic/writer.ts";
import type { Facts } from "./facts.ts";
import type { Property } from "./property.ts";

const hasMonadicSystem = remembered(({ presentation, completeSystem }: Facts) => {
  const known = completeSystem && rewritingSystemOf(presentation, completeSystem);
  return findMonadicSystem(presentation, known) ? true : null;
});

export const hyperbolic: Property<"search"> = {
  key: "word-hyperbolic",
  title: "Word-hyperbolic",
  description:
    "Whether it is word-hyperbolic, by a confluent monadic system. That it is not is never proved.",
  term: "word-hyperbolic",
  type: "boolean",
  neverFalse: true,
  needs: "search",
  compute: hasMonadicSystem,
  explain(facts, { term, link, cite }) {
    const system = term("monadic-system", "confluent monadic system");
    if (!hasMonadicSystem(facts)) return `We found no ${system} for it.`;
    const file = link(HYPERBOLIC_FILE, "this structure");
    return `It has a ${system}, which gives ${file} (${cite("cain-pfeiffer-2016", "Cain and Pfeiffer")}).`;
  },
};
