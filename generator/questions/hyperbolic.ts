import { structureOfPresentation } from "../engine/structure/hyperbolic/presentation.ts";
import {
  compareElements,
  decideProperties,
  PROPERTIES,
  type Property,
} from "../engine/structure/hyperbolic/properties.ts";
import {
  parseElement,
  showElement,
  type HyperbolicStructure,
} from "../engine/structure/hyperbolic/structure.ts";
import { showPresentation } from "../engine/kernel/words/display.ts";
import { parseWord } from "../engine/notation/parse.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { describeOrigin, showRules, writeStructure } from "../formats/hyperbolic/writer.ts";
import { ASSUMPTION, PROVISO, type HyperbolicReport, type Subject } from "../reports/hyperbolic.ts";
import { naming } from "./words.ts";

const NO_STRUCTURE = "no confluent monadic system was found, so there is no structure to test";

/** The monoid or semigroup that has this presentation. */
export function subjectOfPresentation(presentation: Presentation, semigroup: boolean): Subject {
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
): HyperbolicReport {
  const { kind, presentation, system, structure, file } = subject;
  const comparison = words && { words: compareWords(subject, words) };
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
): HyperbolicReport["words"] {
  const [x, y] = words.map((text, index) =>
    naming(`the ${index === 0 ? "first" : "second"} word: `, () =>
      structure ? parseElement(structure, text) : parseWord(text, presentation?.generators ?? []),
    ),
  );
  if (!structure) return { product: null, equal: null, R: null, L: null, H: null };
  const { product, ...relations } = compareElements(structure, x, y);
  return { product: product && showElement(structure, product), ...relations };
}
