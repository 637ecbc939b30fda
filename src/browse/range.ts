import type { Clause } from "../../generator/query/completeness.ts";
import { element } from "../element.ts";
import { browseHref, type View } from "./link.ts";

/** The sentence on what a result is complete for, with a link to any other rows that it counts. */
export function rangeSentence(clauses: readonly Clause[], view: View): (Node | string)[] {
  return clauses.flatMap(({ text, query }, i) => {
    const words = i === 0 ? text[0].toUpperCase() + text.slice(1) : text;
    return [
      query ? element("a", { href: browseHref({ ...view, query, page: 1 }) }, words) : words,
      i < clauses.length - 1 ? "; " : ".",
    ];
  });
}
