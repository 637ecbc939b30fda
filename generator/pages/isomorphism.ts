import { parsePresentation } from "../engine/notation/parse.ts";
import { sameMonoids, type SameMonoid } from "../catalogue/isomorphisms/classes.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { factorsOf } from "../engine/structure/isomorphism/names.ts";
import { specialRelator } from "../engine/structure/units.ts";
import { nameFactors, type Name } from "../reports/isomorphism/names.ts";
import type { Facts } from "../properties/facts.ts";
import { article, monoid } from "./links.ts";
import { component, listOf, plainText, prose, type Block } from "./markup.ts";
import { count } from "../reports/count.ts";
import type { CatalogueEntry } from "../catalogue/entry.ts";

/** A longer list of other entries is folded. */
const MOST_ENTRIES = 3;

/** What the monoid is, where that is known, and the other entries for it or its mirror image. */
export function isomorphism({ presentation, names }: Facts & CatalogueEntry): {
  blocks: Block[];
  keywords: string[];
} {
  const name = nameMonoid(presentation);
  const isNew =
    name && !names.some((given) => `the ${given}`.toLowerCase() === name.text.toLowerCase());
  const others = sameMonoids(presentation);
  const isFolded = others.length > MOST_ENTRIES;
  const entries = describeEntries(others);
  const summary = `The same monoid${others.some(({ mirrored }) => mirrored) ? ", or its mirror image," : ""} has ${count(others.length, "other presentation")} here`;
  return {
    blocks: [
      prose`${isNew && `This is ${withFactor(name.text, name.factor)}.`} ${!isFolded && entries}`,
      isFolded && component("Details", { summary }, entries),
    ],
    keywords: isNew ? [`It is ${name.text}`] : [],
  };
}

function withFactor(text: string, factor?: string): string {
  if (!factor) return plainText(text);
  return text
    .split(`the monoid ${factor}`)
    .map((part) => ` ${plainText(part)} `)
    .join(linked(factor))
    .trim();
}

function describeEntries(others: readonly SameMonoid[]): string {
  const [same, opposite] = [false, true].map((isMirrored) =>
    listOf(
      others.flatMap(({ label, mirrored }) => (mirrored === isMirrored ? linked(label) : [])),
      Infinity,
    ),
  );
  const isomorphic = article("isomorphism", "isomorphic");
  return prose`${same && `It is ${isomorphic} to ${same}.`}
  ${opposite && `Its mirror image is ${same ? "isomorphic" : isomorphic} to ${opposite}.`}`;
}

function linked(label: string): string {
  return monoid(parsePresentation(label));
}

/** What the monoid is, if it has a name or is a free product. */
export function nameMonoid(presentation: Presentation): Name | undefined {
  const own = nameFactors(factorsOf(presentation));
  if (own || !specialRelator(presentation)) return own;
  // Nielsen moves do not relate all the presentations of a group. Its name is its mirror image's too.
  for (const { label } of sameMonoids(presentation)) {
    const name = nameFactors(factorsOf(parsePresentation(label)));
    if (name) return name;
  }
  return undefined;
}
