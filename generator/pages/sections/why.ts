import { isEffective, type Method } from "../../engine/kernel/certificate/format.ts";
import { basisOf } from "../basis.ts";
import type { Entry } from "../entry.ts";
import { method } from "../links.ts";
import { listOf, numbered, type Block } from "../markup.ts";
import { METHODS } from "../methods.ts";
import { otherMethods } from "../other-methods.ts";
import type { Proof } from "../proofs/proof.ts";
import { filterOnly, type Property, type Section } from "../section.ts";
import { unsolved } from "./unsolved.ts";

/** The certificate as a readable proof or, without one, what was tried. */
export function why(entry: Entry): Section {
  const { certificate, proof } = entry;
  const others = otherMethods(entry);
  const kinds = certificate ? [certificate.criterion.kind, ...others] : [];
  return {
    title: proof ? "Why" : "What was tried",
    blocks: proof ? decidable(proof, others) : unsolved(entry),
    properties: properties(entry),
    keywords: [
      certificate ? "Decidable word problem" : "Unsolved word problem",
      ...kinds.map((kind) => METHODS[kind].title),
    ],
  };
}

function decidable({ steps, details }: Proof, others: readonly Method[]): Block[] {
  const titles = listOf(others.map((kind) => method(kind)));
  return [
    ...(steps.length === 1 ? steps[0] : [numbered(steps)]),
    others.length > 0 &&
      `${others.length > 1 ? "Other methods that settle" : "Another method that settles"} it: ${titles}.`,
    ...details,
  ];
}

function properties({ presentation, certificate }: Entry): Property[] {
  const { generators } = presentation;
  const kind = certificate?.criterion.kind;
  const settled = certificate && [
    { name: "Method", value: METHODS[certificate.criterion.kind].title, filter: true },
    { name: "Rests on", value: basisOf(certificate).name, filter: true },
  ];
  return [
    { name: "Status", value: kind ? "decidable" : "unsolved", filter: true },
    ...(settled ?? []),
    filterOnly("Effective", kind && isEffective(kind) ? "yes" : "no"),
    filterOnly("Generators", String(generators.length)),
  ];
}
