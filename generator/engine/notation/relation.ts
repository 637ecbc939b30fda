import { InputError } from "../kernel/words/input-error.ts";
import { LIMITS, refuseOver } from "../kernel/words/limits.ts";
import { defaultName } from "../kernel/words/presentation.ts";
import { compareShortlex } from "../kernel/words/word.ts";
import { IDENTITY_NAME, type Doubt } from "./doubts.ts";
import {
  collectNames,
  EMPTY_EXPRESSION,
  readExpression,
  type Expression,
  type ReadingOptions,
} from "./expression.ts";
import { NO_GROUPS, readFrame, type Frame, type Kind } from "./frame.ts";
import {
  hasEpsilonInProduct,
  isName,
  listed,
  namingIn,
  spells,
  withoutEmptyWords,
  type Naming,
} from "./names.ts";
import { quote } from "./quote.ts";
import { readRespelt } from "./respell.ts";
import { isScript, readScript } from "./script.ts";
import { findSides } from "./sides.ts";
import { trimmed, type Span } from "./span.ts";
import { suspectName, suspectsIn } from "./suspects.ts";
import { refuseTex } from "./tex.ts";

/** A presentation as it was read, with its powers not yet expanded. */
export interface Relation {
  readonly kind: Kind;
  readonly generators: readonly string[];
  readonly isListed: boolean;
  readonly sides: readonly Expression[];
}

const NO_WORDS =
  "may be a name, a product or a remark; leave a remark out, write 1 for the empty word, and list the generators, as in <up, down | up down = 1> or <a, b | ab = 1>";

/** Reads a presentation in any notation. Throws `InputError`. */
export function readRelation(input: string, options: ReadingOptions): Relation {
  const { hasInverses, onDoubt } = options;
  return readRespelt(input, (text) => {
    const frame = isScript(text) ? readScript(text) : readFrame(text, onDoubt);
    if (frame.kind === "group" || (frame.kind === "inverse" && !hasInverses)) {
      throw new InputError(NO_GROUPS);
    }
    return readFramed(frame, options, hasInverses === true || input.includes("−"));
  });
}

/** Reads a word by the rules for a side of a relation that lists these generators. */
export function readProduct(
  input: string,
  generators: readonly string[],
  options: ReadingOptions,
): Expression {
  function read(plain: string): Expression {
    refuseTex(plain);
    const text = withoutEmptyWords(plain, generators);
    const whole = { start: 0, end: text.length };
    // The letters of a word-hyperbolic structure may be punctuation marks.
    const span = generators.every(isName) ? trimmed(text, whole) : whole;
    const expression = readSide(text, span, listed(generators), options);
    refuseOver(LIMITS.wordLetters, expression.length, "letters in the word");
    return expression;
  }
  return readRespelt(input, read, generators);
}

/** `mayBeMinus` says that the dash of a label may be meant as the sign of a power. */
function readFramed(frame: Frame, options: ReadingOptions, mayBeMinus: boolean): Relation {
  const declared = frame.naming?.generators;
  const written = [...(frame.naming?.spellings.keys() ?? [])];
  const relation = withoutEmptyWords(frame.text.slice(frame.start, frame.end), written);
  const text = frame.text.slice(0, frame.start) + relation;
  const { form, spans, size } = findSides(text, frame, declared !== undefined, options);
  const texts = spans.map(({ start, end }) => text.slice(start, end).trim());
  const naming = frame.naming ?? namingIn(texts, form === "gap");
  const sides = spans.map((span) => readSide(text, span, naming, options));
  refuseOver(LIMITS.relationLetters, sides[0].length + sides[1].length, "letters in the relation");

  const used = new Set<string>();
  for (const side of sides) collectNames(side, used);
  refuseOver(LIMITS.generators, Math.max(used.size, size ?? 0), "generators");
  if (size !== undefined && (declared || size < used.size)) {
    const cause = `the label's count of generators, ${size}, does not fit`;
    throw new InputError(cause, spans[1].end + 1);
  }
  for (let index = 0; used.size < (size ?? 0); index++) used.add(defaultName(index));
  const generators = declared ?? [...used].sort(compareShortlex);

  function doubts(): (Doubt | undefined)[] {
    const isLabel = form === "label";
    if (isLabel && mayBeMinus && /^\d/.test(texts[1])) return [{ kind: "inverse-dash", text: "-" }];
    if (declared) return [suspectName(declared, used, frame.isEnclosed)];
    // A label such as abcd-e spells its generators from a onwards, and means them.
    if (isLabel && generators.every((name, i) => name === defaultName(i))) return [];
    return ["dotted", "listed"].includes(naming.kind) ? [] : suspectsIn(texts, generators, isLabel);
  }
  for (const doubt of doubts()) {
    if (!doubt) continue;
    // We print nothing between letters, so a word that stands apart is no product of ours.
    const isApart = doubt.kind === "word" && /[\s.*([]/.test(texts.join(""));
    if (isApart || (doubt.kind === "identity" && /^\p{L}{2}/u.test(doubt.text))) {
      throw new InputError(`${quote(doubt.text)} ${NO_WORDS}`);
    }
    options.onDoubt?.(doubt);
  }
  return { kind: frame.kind, generators, isListed: declared !== undefined, sides };
}

function readSide(text: string, span: Span, naming: Naming, options: ReadingOptions): Expression {
  const side = text.slice(span.start, span.end).trim();
  const isListed = naming.kind === "listed";
  if (isListed && IDENTITY_NAME.test(side) && !spells([...naming.spellings.keys()], side)) {
    options.onDoubt?.({ kind: "empty", text: side });
    return EMPTY_EXPRESSION;
  }
  const expression = readExpression(text, span, naming, options);
  if (options.onDoubt && hasEpsilonInProduct(side)) {
    const isLetter = isListed ? spells(naming.generators, "ε") : naming.hasEpsilon;
    if (!isLetter) options.onDoubt({ kind: isListed ? "empty" : "epsilon", text: "ε" });
  }
  return expression;
}
