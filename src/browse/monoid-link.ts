import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { builtPageHref, lookupHref } from "../links.ts";
import { presentationHtml, relationHtml } from "../word-html.ts";
import type { Row } from "./browse.worker.ts";

const LONGEST_SPELT_OUT = 24;

/**
 * Where a row leads, and its relation. Generators are listed only if the relation lacks some. A
 * mirror image goes to Lookup, which keeps its direction.
 */
export function linkTo({ label, spelling, hasPage }: Pick<Row, "label" | "spelling" | "hasPage">): {
  href: string;
  html: string;
} {
  const write = label.split("-").length > 2 ? presentationHtml : relationHtml;
  return {
    href: (hasPage && spelling === label ? builtPageHref : lookupHref)(spelling),
    html: write(parsePresentation(spelling), { powers: label.length > LONGEST_SPELT_OUT }),
  };
}

/** What is said beside a row's relation. A name is that of the label. */
export function noteOn({ label, spelling, name }: Row): string {
  return spelling === label || !name ? name : `Mirror image of: ${name}`;
}
