import { IDENTITY_NAME, type OnDoubt } from "./doubts.ts";
import { InputError } from "../kernel/words/input-error.ts";
import { LIMITS } from "../kernel/words/limits.ts";
import { plainName, UNLISTED_NAME, type Naming } from "./names.ts";
import { nameCharacter, quote } from "./quote.ts";
import type { Span } from "./span.ts";
import { letter, type Word } from "../kernel/words/word.ts";

/** A product of powers, not yet expanded, with the number of letters that it stands for. */
export interface Expression {
  readonly factors: readonly Factor[];
  readonly length: number;
}

interface Factor {
  /** A generator's name, or a bracketed expression. */
  readonly base: string | Expression;
  /** Negative only where inverses are read. */
  readonly exponent: number;
}

/** Whether to read negative powers and commutators, and who hears of doubtful readings. */
export interface ReadingOptions {
  readonly hasInverses?: boolean;
  readonly onDoubt?: OnDoubt;
}

export const NO_INVERSES = "a monoid presentation has no inverses";
export const EMPTY_EXPRESSION: Expression = { factors: [], length: 0 };

const GAP = /[\s*.]*/y;
const EPSILON = /ε(?![_₀-₉\p{M}])/uy;
const EPSILON_AMONG_INDICES = /ε(?![_₀-₉\d\p{M}])/uy;
const ONE = /1(?!\d)/y;
const EXPONENT = /(\d+|[⁰¹²³⁴-⁹]+)|\s*(?:\^|\*\*)\s*(?:(\d+)|\{\s*(\d+)\s*\}|\(\s*(\d+)\s*\))/y;
/** The last form is what a PDF makes of the others. */
const NEGATIVE_EXPONENT =
  /\s*(?:\^|\*\*)\s*(?:-\s*(\d+)|\{\s*-\s*(\d+)\s*\}|\(\s*-\s*(\d+)\s*\))|⁻([⁰¹²³⁴-⁹]+)|\s?-(\d+)/y;
const MINUS = /\s*(?:(?:\^|\*\*)\s*[{(]?\s*-|⁻)/y;
const LETTER_EXPONENT = /\s*(?:\*\*|\^\s*[{(]?)\s*\d*\p{L}/uy;
const LAST_STAR = /\*(?=\s*(?:$|[)\]}]))/y;
/** As in x(1), x[i] and f(x). A letter in brackets with a power, or set apart, is a factor. */
const ARGUMENT = /[([{]\s*\d+\s*[)\]}]|(?<=\p{L})(?:\[\p{L}\]|\(\p{L}\)(?![\^\d²³⁴-⁹⁻]|\*\*))/uy;
const CLOSING = new Map(["()", "[]", "{}"].map((pair) => [pair[0], pair[1]]));
const NO_ARGUMENTS =
  "may be an index, a power or a factor; write x_1 for an index, x^2 for a power, and a factor without brackets";
const NO_STARS = `"*" must stand between factors; a starred generator needs a letter of its own`;
const WHOLE_NUMBER = "a power or an index must be a whole number";

/** Reads a part of `text` as a product. Of listed names, the longest that fits is taken. */
export function readExpression(
  text: string,
  { start, end }: Span,
  naming: Naming,
  { hasInverses = false, onDoubt }: ReadingOptions = {},
): Expression {
  const source = text.slice(0, end);
  const spellings = naming.kind === "listed" ? naming.spellings : undefined;
  const lengths = [...new Set(Array.from(spellings?.keys() ?? [], (name) => name.length))];
  lengths.sort((m, n) => n - m);
  const epsilon = naming.kind === "indexed" ? EPSILON_AMONG_INDICES : EPSILON;
  const isEpsilonEmpty = naming.kind === "listed" || !naming.hasEpsilon;
  let at = start;
  take(GAP);
  const first = at;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function readProduct(depth: number): Expression {
    const factors: Factor[] = [];
    const ends = depth > 0 ? ")]}," : ")]}";
    for (take(GAP); at < end && !ends.includes(source[at]); take(GAP)) {
      const base = readBase(depth);
      factors.push({ base, exponent: readExponent() });
      if (source[at] === "*" && take(LAST_STAR)) throw new InputError(NO_STARS, at - 1);
    }
    return productOf(factors);
  }

  function readBase(depth: number): string | Expression {
    const place = at;
    if (CLOSING.has(source[at])) return readBracket(depth);
    const known = takeListedName();
    if (known !== undefined) return known || EMPTY_EXPRESSION;
    if (take(ONE) ?? (isEpsilonEmpty && take(epsilon))) return EMPTY_EXPRESSION;
    const name = take(UNLISTED_NAME[naming.kind === "listed" ? "indexed" : naming.kind])?.[0];
    if (name === undefined) throw new InputError(describeStray(source, at, hasInverses), at);
    if (/^\p{Lm}/u.test(name)) throw new InputError(`"${name}": ${WHOLE_NUMBER}`, place);
    if (naming.kind !== "listed") return plainName(name);
    throw new InputError(describeUnlisted(name, naming.generators, hasInverses), place);
  }

  function readBracket(depth: number): Expression {
    if (depth === LIMITS.bracketDepth) {
      throw new InputError(`brackets are nested more than ${LIMITS.bracketDepth} deep`, at);
    }
    const place = at;
    const argument = at > first ? take(ARGUMENT)?.[0] : undefined;
    if (argument) throw new InputError(`${quote(argument)} ${NO_ARGUMENTS}`, place);
    at++;
    let inner = readProduct(depth + 1);
    const isCommutator = source[at] === "," && source[place] === "[";
    if (isCommutator) {
      if (!hasInverses)
        throw new InputError(`${NO_INVERSES}, so no commutators; write ab = ba`, place);
      at++;
      const pair = [inner, readProduct(depth + 1)];
      inner = productOf([1, -1].flatMap((exponent) => pair.map((base) => ({ base, exponent }))));
    }
    if (source[at] === ",") throw new InputError(`unexpected ","`, at);
    if (source[at++] !== CLOSING.get(source[place])) {
      throw new InputError(`"${source[place]}" is not closed`, place);
    }
    if (isCommutator) onDoubt?.({ kind: "commutator", text: source.slice(place, at) });
    return inner;
  }

  function takeListedName(): string | undefined {
    for (const length of lengths) {
      const spelling = source.slice(at, at + length);
      const name = spellings?.get(spelling);
      if (name === undefined) continue;
      const after = at + spelling.length;
      const runsOn = /^\d\d/.test(source.slice(after - 1, after + 1));
      if (runsOn && name !== spelling) continue;
      if (runsOn && onDoubt) {
        const [digits] = /^\d{1,9}/.exec(source.slice(after, after + 9)) ?? [];
        onDoubt({ kind: "power", text: name + digits, other: `${name}^${digits}` });
      }
      at = after;
      return name;
    }
    return undefined;
  }

  function readExponent(): number {
    const place = at;
    if (at === end || (source[at] >= "a" && source[at] <= "z")) return 1;
    const positive = take(EXPONENT);
    if (positive) return numberIn(positive);
    const negative = take(NEGATIVE_EXPONENT);
    if (negative && hasInverses) {
      if (negative[5]?.length > 1) onDoubt?.({ kind: "minus", text: negative[0].trim() });
      return -numberIn(negative);
    }
    if (negative ?? take(MINUS)) {
      const cause = hasInverses ? "a number must follow the minus sign, as in a^-1" : NO_INVERSES;
      throw new InputError(cause, place);
    }
    if (take(LETTER_EXPONENT)) throw new InputError(WHOLE_NUMBER, place);
    return 1;
  }

  const expression = readProduct(0);
  if (at < end) throw new InputError(`"${source[at]}" closes no bracket`, at);
  return expression;
}

/** The product of those factors that are not empty. */
function productOf(all: readonly Factor[]): Expression {
  const factors = all.filter(({ base, exponent }) => exponent !== 0 && base.length > 0);
  const length = factors.reduce(
    (sum, { base, exponent }) =>
      sum + (typeof base === "string" ? 1 : base.length) * Math.abs(exponent),
    0,
  );
  return { factors, length };
}

function numberIn(match: RegExpExecArray): number {
  return Number(match.slice(1).find(Boolean)?.normalize("NFKC"));
}

function describeUnlisted(
  name: string,
  generators: readonly string[],
  hasInverses: boolean,
): string {
  const list = generators.length > 12 ? "" : ` (${generators.join(", ") || "none"})`;
  const cause = `${quote(name)} is not among the generators${list}`;
  const inverted = invertedBy(name, generators);
  if (inverted === undefined) {
    return IDENTITY_NAME.test(name) ? `${cause}; write 1 for the empty word` : cause;
  }
  return `${cause}; ${hasInverses ? `for an inverse, write ${inverted}^-1` : "a monoid has no inverses"}`;
}

/** The generator whose inverse `name` may be meant for, by being its capital or having a bar. */
export function invertedBy(name: string, generators: readonly string[]): string | undefined {
  const plain = name.normalize("NFD").replace(/\u0304|\u0305/, "");
  return [plain, name.toLowerCase()].find((other) => other !== name && generators.includes(other));
}

function describeStray(source: string, at: number, hasInverses: boolean): string {
  const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
  if (character === "^") return `"^" must stand between a word and a whole number`;
  if (character === "_") return `"_" must stand between a letter and a whole number`;
  if (character === "…") return "dots cannot stand for letters; write the word out, or use a power";
  if (character === "∅") return `unexpected "∅"; write 1 for the empty word`;
  if (/\d/.test(character) && !/\p{L}/u.test(source)) {
    return "digits cannot be generators; use letters, as in aba = bab";
  }
  if (/=\s*0\s*$/.test(source)) return "a zero is not read; write 1 for the empty word";
  if (/[\d⁰¹²³⁴-⁹]/.test(character))
    return "an exponent must follow its letter or bracket directly";
  if (/['′’/]/.test(character) && hasInverses) return "write an inverse as a^-1";
  if (character === "/") return `"/": ${NO_INVERSES}; write a quotient as <a, b | ab = 1>`;
  if (/['′’]/.test(character)) {
    return `"${character}": ${NO_INVERSES}, and another generator needs another letter`;
  }
  return `unexpected ${nameCharacter(character)}`;
}

/** Adds to `names` every generator that occurs in the word of `expression`. */
export function collectNames({ factors }: Expression, names: Set<string>): void {
  for (const { base } of factors) {
    if (typeof base === "string") names.add(base);
    else collectNames(base, names);
  }
}

/** The letter for each generator. */
export function lettersOf(generators: readonly string[]): Map<string, Word> {
  return new Map(generators.map((name, index) => [name, letter(index)]));
}

/** The word that `expression`, which has no inverses, stands for. */
export function expand({ factors }: Expression, letters: ReadonlyMap<string, Word>): Word {
  const powers = factors.map(({ base, exponent }) =>
    (typeof base === "string" ? letters.get(base) : expand(base, letters))?.repeat(exponent),
  );
  return powers.join("");
}
