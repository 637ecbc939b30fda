import type { CayleyBall } from "../engine/structure/cayley-ball.ts";
import { writeDownloads, type Download } from "./downloads.ts";
import { factsOf, type Facts, type FactOptions } from "../properties/facts.ts";
import { proofOf, type Proof } from "./proofs/proof.ts";
import { ballFor } from "./shortest.ts";
import { isFromLiterature, type CatalogueEntry } from "../catalogue/entry.ts";

/** All that a page is written from. */
export interface Entry extends Facts, CatalogueEntry {
  /** The certificate in words. */
  readonly proof: Proof | null;
  /** As much of the Cayley graph as the page uses, or as could be found in a few milliseconds. */
  readonly ball: CayleyBall;
  readonly downloads: readonly Download[];
}

export interface EntryOptions extends FactOptions {
  /** The address of the site's root, for citations. */
  readonly address?: string;
}

/** Settles a monoid as far as the options allow, and gathers what its page will say. */
export async function compileEntry(
  subject: Pick<Entry, "presentation" | "names" | "mentions">,
  options: EntryOptions = {},
): Promise<Entry> {
  const { presentation, names, mentions } = subject;
  const thorough = options.thorough || isFromLiterature(mentions);
  const facts = {
    ...(await factsOf(presentation, { ...options, thorough })),
    names,
    mentions,
  };
  const { certificate } = facts;
  return {
    ...facts,
    ball: ballFor(facts),
    proof: certificate && proofOf(certificate),
    downloads: writeDownloads(facts, options.address),
  };
}
