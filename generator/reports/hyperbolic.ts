import {
  PROPERTIES,
  type Comparison,
  type Property,
} from "../engine/structure/hyperbolic/properties.ts";
import type { HyperbolicStructure } from "../engine/structure/hyperbolic/structure.ts";
import type { RewritingSystem } from "../engine/kernel/rewriting/system.ts";
import { showPresentation } from "../engine/kernel/words/display.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { describeSystem } from "../formats/hyperbolic/writer.ts";

/** A semigroup or monoid to report on, with its structure if there is one. */
export interface Subject {
  readonly kind: "monoid" | "semigroup";
  readonly presentation: Presentation | null;
  /** The rules from which a presentation's structure was built. */
  readonly system: RewritingSystem | null;
  readonly structure: HyperbolicStructure | null;
  /** The structure as a file. */
  readonly file: string | null;
}

/** The names in which words about the subject are written. */
export function namesIn({ presentation, structure }: Subject): readonly string[] {
  if (!structure) return presentation?.generators ?? [];
  return [...structure.letters, ...structure.aliases.map(([name]) => name)];
}

/** What `monoids hyperbolic --json` prints. */
export type HyperbolicReport = Record<Property, boolean | null> & {
  /** What the input is read as, and so whether `free` means a free monoid or a free semigroup. */
  readonly kind: Subject["kind"];
  readonly presentation: string | null;
  /** Null where no structure was found, which proves nothing. */
  readonly hyperbolic: true | null;
  /** What every answer takes for granted, if anything. */
  readonly assumes: string | null;
  readonly reasons: Record<Property, string>;
  readonly system: readonly string[] | null;
  readonly structure: string | null;
  readonly words?: Omit<Comparison, "product"> & { readonly product: string | null };
};

/** No algorithm can check this in full. */
export const ASSUMPTION = "the file's grammar is the multiplication table of a semigroup";
/** What is said with each answer that rests on `ASSUMPTION`. */
export const PROVISO = "if the grammar is right";

/** Whether there is a structure, and where it comes from. */
export function describeSubject({ kind, presentation, system, structure }: Subject): string {
  if (structure?.isAssumed) {
    return `If ${ASSUMPTION}, then the file describes a word-hyperbolic ${kind}. That cannot be checked in full, and every answer below assumes it.`;
  }
  if (!presentation) return `The file describes a word-hyperbolic ${kind}.`;
  const name = `${kind} ${showPresentation(presentation)}`;
  if (system) return `The ${name} is word-hyperbolic, as it has ${describeSystem(system)}.`;
  return `Unknown: no confluent monadic system was found for the ${name}, so there is no structure to test. It may still be word-hyperbolic.`;
}

/** The answers as rows of a title, `yes`, `no` or `unknown`, and a reason. */
export function reportRows(report: HyperbolicReport): [string, string, string][] {
  const titles: Record<Property, string> = {
    monoid: "monoid",
    group: "group",
    commutative: "commutative",
    completelySimple: "completely simple",
    clifford: "Clifford",
    free: `free ${report.kind}`,
  };
  return PROPERTIES.map((name) => [titles[name], showTruth(report[name]), report.reasons[name]]);
}

/** How the two words compare, as rows of a title, an answer and any proviso. */
export function wordRows({ words, assumes }: HyperbolicReport): string[][] {
  if (!words) return [];
  const rows = [
    ["product", words.product ?? "unknown"],
    ["equal", showTruth(words.equal)],
    ...(["R", "L", "H"] as const).map((name) => [`${name}-related`, showTruth(words[name])]),
  ];
  return assumes ? rows.map((row) => [...row, PROVISO]) : rows;
}

function showTruth(value: boolean | null): string {
  return value === null ? "unknown" : value ? "yes" : "no";
}
