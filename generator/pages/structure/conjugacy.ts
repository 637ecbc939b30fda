import { rewritingSystemOf } from "../../engine/kernel/certificate/complete-system-use.ts";
import { cyclicProperties } from "../../engine/structure/conjugacy/properties.ts";
import { showCompactly } from "../../engine/kernel/words/display.ts";
import { showValue } from "../../reports/structure/reasons.ts";
import type { Facts } from "../facts.ts";
import { isLinkable, term } from "../links.ts";
import { plainText, prose } from "../markup.ts";
import type { Section } from "../section.ts";
import { filterOnly } from "./properties.ts";

/** What the complete system, read on cyclic words, says about conjugacy. */
export function conjugacy({
  presentation,
  completeSystem,
}: Facts): Pick<Section, "blocks"> & Required<Pick<Section, "properties">> {
  const cyclic =
    completeSystem && cyclicProperties(rewritingSystemOf(presentation, completeSystem));
  const complete = term("cyclically-complete", "cyclically complete");
  const verdicts = {
    yes: `The complete system above is ${complete}.`,
    no: `The complete system above is not ${complete}.`,
    unknown: `We do not know whether the complete system above is ${complete}.`,
  };
  const value = showValue(cyclic?.complete.value ?? null);
  const query = encodeURIComponent(showCompactly(presentation));
  const address = `/tools/conjugacy/${isLinkable(query) ? `?p=${query}` : ""}`;
  return {
    blocks: [
      "### Conjugacy",
      prose`${cyclic && `${verdicts[value]} ${plainText(cyclic.complete.reason)}`} The
      [conjugacy tool](${address}) tests whether two elements are ${term("conjugate", "conjugate")},
      and gives witnesses if they are.`,
    ],
    properties: [filterOnly("Cyclically complete system", value)],
  };
}
