import { structureOfPresentation } from "../engine/structure/hyperbolic/presentation.ts";
import {
  compareElements,
  decideProperties,
  PROPERTIES,
  type Comparison,
  type Property,
} from "../engine/structure/hyperbolic/properties.ts";
import {
  parseElement,
  showElement,
  type HyperbolicStructure,
} from "../engine/structure/hyperbolic/structure.ts";
import type { RewritingSystem } from "../engine/kernel/rewriting/system.ts";
import { showPresentation } from "../engine/kernel/words/display.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import type { Note } from "../engine/notation/doubts.ts";
import { readMonoidOrSemigroup, readWord } from "../engine/notation/parse.ts";
import {
  describeOrigin,
  describeSystem,
  showRules,
  writeStructure,
} from "../formats/hyperbolic/writer.ts";
import { readWords } from "../formats/words.ts";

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
const ASSUMPTION = "the file's grammar is the multiplication table of a semigroup";
/** What is said with each answer that rests on `ASSUMPTION`. */
const PROVISO = "if the grammar is right";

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

const NO_STRUCTURE = "no confluent monadic system was found, so there is no structure to test";

/** The monoid or semigroup that has this presentation. */
export function subjectOfText(text: string, asSemigroup = false, note?: Note): Subject {
  const { presentation, isSemigroup } = readMonoidOrSemigroup(text, note);
  const semigroup = asSemigroup || isSemigroup;
  const head = { kind: semigroup ? "semigroup" : "monoid", presentation } as const;
  const built = structureOfPresentation(presentation, { semigroup });
  if (!built) return { ...head, system: null, structure: null, file: null };
  const { structure, system } = built;
  const file = writeStructure(structure, describeOrigin(presentation, system));
  return { ...head, system, structure, file };
}

/** The monoid or semigroup that a structure describes. */
export function subjectOfStructure(structure: HyperbolicStructure): Subject {
  const kind = structure.identity ? "monoid" : "semigroup";
  return { kind, presentation: null, system: null, structure, file: writeStructure(structure) };
}

/** Runs every test, and compares two `words` if they are given. Throws `InputError`. */
export function hyperbolicReport(
  subject: Subject,
  words?: readonly [string, string],
  note?: Note,
): HyperbolicReport {
  const { kind, presentation, system, structure, file } = subject;
  const comparison = words && { words: compareWords(subject, words, note) };
  const answers = structure && decideProperties(structure);
  const proviso = structure?.isAssumed ? `${PROVISO}, ` : "";
  function byProperty<T>(value: (name: Property) => T): Record<Property, T> {
    return Object.fromEntries(PROPERTIES.map((name) => [name, value(name)])) as Record<Property, T>;
  }
  return {
    kind,
    presentation: presentation && showPresentation(presentation),
    hyperbolic: structure && true,
    assumes: structure?.isAssumed ? ASSUMPTION : null,
    ...byProperty((name) => answers && answers[name].value),
    reasons: byProperty((name) => (answers ? proviso + answers[name].reason : NO_STRUCTURE)),
    ...comparison,
    system: system && showRules(system),
    structure: file,
  };
}

function compareWords(
  { structure, presentation }: Subject,
  words: readonly [string, string],
  note?: Note,
): HyperbolicReport["words"] {
  if (!structure) {
    readWords(words, presentation?.generators ?? [], readWord, note);
    return { product: null, equal: null, R: null, L: null, H: null };
  }
  const [x, y] = readWords(
    words,
    structure,
    (text, _, named) => parseElement(structure, text, named),
    note,
  );
  const { product, ...relations } = compareElements(structure, x, y);
  return { product: product && showElement(structure, product), ...relations };
}
