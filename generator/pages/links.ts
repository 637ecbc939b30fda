import { METHODS, REDUCTIONS } from "../reports/methods.ts";
import type { Method } from "../engine/kernel/certificate/format.ts";
import type { Reduction } from "../engine/kernel/reductions/reduction.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { presented } from "./tex.ts";

/** Hosts refuse addresses that are much longer than this. */
const LONGEST_LINKED_LABEL = 2_000;

const ARTICLES = { ...METHODS, ...REDUCTIONS };

/** A term that the glossary explains. Like every link in MDX, it leaves out the base path. */
export function term(slug: string, text: string): string {
  return `[${text}](/glossary/#${slug})`;
}

/** A link to the bibliography. */
export function cite(key: string, text: string): string {
  return `[${text}](/bibliography/#${key})`;
}

/** A link to an article on a method. */
export function article(slug: string, text: string): string {
  return `[${text}](/methods/${slug}/)`;
}

/** A link to the article on a criterion or reduction, by default under its title. */
export function method(kind: Method | Reduction["kind"]): string {
  return article(ARTICLES[kind].slug, ARTICLES[kind].title);
}

/** Whether a label is short enough to stand in an address. */
export function isLinkable(label: string): boolean {
  return label.length <= LONGEST_LINKED_LABEL;
}

/** A presentation, linked to its page. */
export function monoid(presentation: Presentation): string {
  const label = labelOf(presentation);
  const text = presented(presentation);
  return isLinkable(label) ? `[${text}](/m/${label}/)` : text;
}
