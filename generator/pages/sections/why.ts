import { METHODS } from "../methods.ts";
import {
  isEffective,
  type Certificate,
  type Method,
} from "../../engine/kernel/certificate/format.ts";
import { stagesOf } from "../../engine/kernel/reductions/stages.ts";
import type { SearchName } from "../../engine/search/solve.ts";
import { basisOf } from "../basis.ts";
import type { Entry } from "../entry.ts";
import { article, method } from "../links.ts";
import { listOf, numbered, prose, table, type Block } from "../markup.ts";
import { otherMethods } from "../other-methods.ts";
import { proofOf } from "../proofs/proof.ts";
import { reductionSteps } from "../proofs/reductions.ts";
import type { Property, Section } from "../section.ts";

const LONG_RELATION = 100;

const SEARCHES: Record<SearchName, string> = {
  completion: article("complete-system", "Knuth–Bendix completion, with new generators"),
  windows: article("windows", "Window certificates"),
  termination: article("adian-termination", "Termination of Adian’s system"),
  backtracking: article("complete-system", "Completion that backtracks over orientations"),
};

/** The certificate as a readable proof or, without one, what was tried. */
export function why(entry: Entry): Section {
  const { certificate } = entry;
  const others = otherMethods(entry);
  const kinds = certificate ? [certificate.criterion.kind, ...others] : [];
  return {
    title: certificate ? "Why" : "What was tried",
    blocks: certificate ? decidable(certificate, others) : unsolved(entry),
    properties: properties(entry),
    keywords: [
      certificate ? "Decidable word problem" : "Unsolved word problem",
      ...kinds.map((kind) => METHODS[kind].title),
    ],
  };
}

function decidable(certificate: Certificate, others: readonly Method[]): Block[] {
  const { steps } = proofOf(certificate);
  const titles = listOf(others.map((kind) => method(kind)));
  return [
    ...(steps.length === 1 ? steps[0] : [numbered(steps)]),
    others.length > 0 &&
      `${others.length > 1 ? "Other methods that settle" : "Another method that settles"} it: ${titles}.`,
  ];
}

function unsolved({ presentation, tried }: Entry): Block[] {
  const { reductions } = Array.from(stagesOf(presentation)).at(-1) ?? { reductions: [] };
  const isReduced = reductions.some(({ kind }) => kind !== "reversal");
  return [
    prose`No criterion that this encyclopedia knows holds for this monoid${
      isReduced && ", or for those that it reduces to"
    }.`,
    isReduced && numbered(reductionSteps(presentation, reductions)),
    tried.length > 0
      ? prose`These searches found nothing. ${
          presentation.lhs.length + presentation.rhs.length > LONG_RELATION
            ? "They are made for short relations, and may give up at once on one as long as this."
            : "Each round does about four times the work of the one before."
        }`
      : "No search was run.",
    tried.length > 0 &&
      table([
        ["Search", "Stopped after"],
        ...tried.map(({ search, round }) => [SEARCHES[search], `round ${round}`]),
      ]),
    prose`This is no evidence that the word problem is undecidable: no one-relation monoid with an
    undecidable word problem is known. A method that we lack may well settle it. `,
  ];
}

function properties({ presentation, certificate }: Entry): Property[] {
  const { generators, lhs, rhs } = presentation;
  const kind = certificate?.criterion.kind;
  const effective = kind && isEffective(kind) ? "yes" : "no";
  return [
    { name: "Status", value: kind ? "decidable" : "unsolved", filter: true },
    ...(kind ? [{ name: "Method", value: METHODS[kind].title, filter: true }] : []),
    ...(certificate ? [{ name: "Rests on", value: basisOf(certificate).name, filter: true }] : []),
    { name: "Effective", value: effective, term: "effective", filter: true },
    { name: "Generators", value: String(generators.length), filter: true },
    { name: "Side lengths", value: `${lhs.length} and ${rhs.length}` },
  ];
}
