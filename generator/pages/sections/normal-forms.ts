import { rewritingSystemOf } from "../../engine/kernel/certificate/complete-system-use.ts";
import type { CompleteSystem } from "../../engine/kernel/certificate/complete-system.ts";
import { firstIrreducibles } from "../../engine/kernel/rewriting/automaton.ts";
import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import type { Entry } from "../entry.ts";
import { workedReduction } from "../examples.ts";
import { term } from "../links.ts";
import { component, count, joinBlocks, prose, type Block } from "../markup.ts";
import { newGenerators, reductionLines, rulesDisplay, terminationReason } from "../rewriting.ts";
import { filterOnly, type Section } from "../section.ts";
import { aligned, math, wordTex } from "../tex.ts";

const FIRST_ELEMENTS = 20;

/** The complete system with its order and new generators, its first elements and a reduction. */
export function normalForms({ presentation, completeSystem }: Entry): Section {
  const property = { name: "Complete system", term: "complete-system", filter: true };
  if (!completeSystem) {
    return {
      title: "Normal forms",
      blocks: [
        prose`Our search found no finite ${term("complete-system", "complete rewriting system")} for
        this monoid. One may still exist.`,
      ],
      properties: [{ ...property, value: "none found" }],
    };
  }
  const system = rewritingSystemOf(presentation, completeSystem);
  return {
    title: "Normal forms",
    blocks: [
      ...rules(presentation, completeSystem),
      firstElements(system),
      ...reduction(presentation, completeSystem, system),
    ],
    properties: [
      filterOnly(property.name, "found"),
      { ...property, filter: false, value: count(system.rules.length, "rule") },
    ],
  };
}

function rules(presentation: Presentation, system: CompleteSystem): Block[] {
  const normalForm = term("normal-form", "normal form");
  if (system.rules.length === 0) {
    return [`The relation holds in the free monoid, so every word is its own ${normalForm}.`];
  }
  const isSingle = system.rules.length === 1;
  return [
    prose`${newGenerators(presentation, system)}
    ${isSingle ? "This rule forms" : `These ${count(system.rules.length, "rule")} form`} a
    ${term("complete-system", "complete rewriting system")} for the monoid.`,
    rulesDisplay(presentation, system),
    prose`${terminationReason(presentation, system)} Each element has one ${normalForm}: the word
    for it to which no rule applies.`,
  ];
}

function firstElements({ symbols, rules }: RewritingSystem): string {
  const words = firstIrreducibles(rules, symbols.length, FIRST_ELEMENTS + 1);
  const list = words.slice(0, FIRST_ELEMENTS).map((word) => wordTex(word, symbols));
  if (words.length > FIRST_ELEMENTS)
    return `The shortest normal forms are ${math(`${list.join(", ")},~\\dots`)}`;
  return `The monoid has just ${count(words.length, "element")}: ${math(list.join(", "))}.`;
}

function reduction(
  presentation: Presentation,
  completeSystem: CompleteSystem,
  system: RewritingSystem,
): Block[] {
  const trace = workedReduction(presentation, completeSystem);
  if (!trace) return [];
  const rows = reductionLines(system, trace).map(({ tex, note }, index) => [
    index === 0 ? "" : "\\to {}",
    tex,
    "",
    `\\text{${note}}`,
  ]);
  const example = joinBlocks(["Each step rewrites the marked factor.", aligned(rows)]);
  return [component("Details", { summary: "An example of rewriting" }, example)];
}
