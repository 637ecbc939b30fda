import { collectNames, expand, readExpression } from "./expression.ts";
import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import { FILLER, plainNotation } from "./notation.ts";
import { defaultName, type Presentation } from "./presentation.ts";
import { compareShortlex, letter, type Word } from "./word.ts";

/** Reads a presentation, a bare relation or a label. Throws `InputError`. */
export function parsePresentation(input: string): Presentation {
  const text = plainNotation(input).replace(/\.\s*$/, "");
  const { start, end, declared } = readFrame(text);
  const { split, relationEnd, size } = findSides(text, start, end);
  const sides = [
    readExpression(text, start, split, declared),
    readExpression(text, split + 1, relationEnd, declared),
  ];
  refuseOver(LIMITS.relationLetters, sides[0].length + sides[1].length, "letters in the relation");

  const names = new Set(declared);
  for (const side of sides) collectNames(side, names);
  refuseOver(LIMITS.generators, Math.max(names.size, size ?? 0), "generators");
  if (size !== undefined && (declared || size < names.size)) {
    throw new InputError(`the label's count of generators, ${size}, does not fit`, relationEnd + 1);
  }
  for (let index = 0; names.size < (size ?? 0); index++) names.add(defaultName(index));

  const generators = declared ?? [...names].sort(compareShortlex);
  const [lhs, rhs] = sides.map((side) => expand(side, lettersOf(generators)));
  return { generators, lhs, rhs };
}

/** Reads a word over the given generators; `1`, `ε` or nothing is the empty word. */
export function parseWord(input: string, generators: readonly string[]): Word {
  const text = plainNotation(input);
  const expression = readExpression(text, 0, text.length, generators);
  refuseOver(LIMITS.wordLetters, expression.length, "letters in the word");
  return expand(expression, lettersOf(generators));
}

function lettersOf(generators: readonly string[]): Map<string, Word> {
  return new Map(generators.map((name, index) => [name, letter(index)]));
}

function refuseOver(limit: number, count: number, what: string): void {
  if (count > limit) throw new InputError(`more than ${limit.toLocaleString("en-US")} ${what}`);
}

/** Where the relation lies, and the generators if they are listed before a bar. */
function readFrame(text: string): { start: number; end: number; declared?: string[] } {
  const blanked = text.replaceAll(FILLER, " ");
  const group = /^\s*(?:Gp|Grp|Group|Inv)\s*</.exec(blanked);
  if (group) throw new InputError("only monoid presentations are read, with no inverses", 0);
  const start = /^\s*(?:(?:Mon|Monoid)\s*)?</.exec(blanked)?.[0].length ?? 0;
  let end = blanked.trimEnd().length;
  if (end === 0) throw new InputError("the presentation is empty; write a relation, as in ab = 1");
  if (start > 0 && text[--end] !== ">") throw new InputError(`"⟨" is not closed`, start - 1);
  const bar = text.search(/[|:]/);
  if (bar < 0) return { start, end };
  return { start: bar + 1, end, declared: readGenerators(blanked, start, bar) };
}

function readGenerators(text: string, start: number, end: number): string[] {
  const names = new Set<string>();
  for (const { 0: name, index } of text.slice(start, end).matchAll(/[^\s,;]+/g)) {
    const place = start + index;
    if (!/^\p{L}[\p{L}\p{M}\d_₀-₉]*$/u.test(name)) {
      throw new InputError(`"${name}" cannot name a generator; use letters, then digits`, place);
    }
    if (names.has(name)) throw new InputError(`the generator "${name}" is listed twice`, place);
    names.add(name);
    refuseOver(LIMITS.generators, names.size, "generators");
  }
  return [...names];
}

/** The sign between the sides: `=`, or a label's `-`, which a number of generators may follow. */
function findSides(
  text: string,
  start: number,
  end: number,
): { split: number; relationEnd: number; size?: number } {
  const relation = text.slice(start, end);
  const inverse = relation.search(/\^\s*[{(]?\s*-|⁻/);
  if (inverse >= 0) throw new InputError("a monoid presentation has no inverses", start + inverse);

  const split = relation.indexOf("=");
  if (split >= 0) {
    const second = relation.indexOf("=", split + 1);
    if (second >= 0) {
      throw new InputError("a second relation; only one relation is allowed", start + second);
    }
    return { split: start + split, relationEnd: end };
  }
  const label = /^([^-]+)-([^-]+)(?:-(\d+))?$/.exec(relation);
  if (!label) throw new InputError(`no "=" was found; write one relation, as in baaba = a`);
  const dash = start + label[1].length;
  const size = label[3] === undefined ? undefined : Number(label[3]);
  return { split: dash, relationEnd: dash + 1 + label[2].length, size };
}
