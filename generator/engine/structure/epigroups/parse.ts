import { InputError } from "../../kernel/words/input-error.ts";
import { LIMITS, refuseOver } from "../../kernel/words/limits.ts";
import { nameCharacter } from "../../notation/quote.ts";
import { readRespelt } from "../../notation/respell.ts";
import { refuseTex } from "../../notation/tex.ts";
import { constant, omegaPlus, type Polynomial } from "./polynomial.ts";
import { power, wordOf, type Factor, type ZWord } from "./z-word.ts";

/** The largest identities that are read. Powers are never expanded, so only their digits count. */
export const TERM_LIMITS = {
  characters: 100_000,
  depth: LIMITS.bracketDepth,
  digits: 300,
} as const;

const TOO_LONG = 10n ** BigInt(TERM_LIMITS.digits);
const PSEUDOINVERSE = omegaPlus(-1n);
const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
/** Stands for TeX's `\overline` and `\bar`, which come before their argument. */
const BAR = "‾";

const GAP = /[\s*.]*/y;
const SPACE = /\s*/y;
const VARIABLE = /\p{L}(?:_?\d+|[₀-₉]+)?/uy;
const PRIME = /\s*(?:['′’]|\u0304|\u0305)/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/y;
const CARET = /\s*\^/y;
const OMEGA = /omega|[wω]/y;

/** A term and how deeply powers are nested in it. */
interface Nested {
  readonly word: ZWord;
  readonly depth: number;
}

/** Reads `LHS = RHS`. Throws `InputError`. */
export function parseIdentity(input: string): [ZWord, ZWord] {
  return readPlainly(input, (text) => {
    const sign = text.indexOf("=");
    if (sign < 0) throw new InputError(`no "=" was found; write an identity, as in x^w x^w = x^w`);
    const second = text.indexOf("=", sign + 1);
    if (second >= 0) throw new InputError(`a second "="; write one identity`, second);
    return [readTerm(text.slice(0, sign), 0), readTerm(text, sign + 1)];
  });
}

/** Reads a term such as `(x y)^(w-1) x^w`. Throws `InputError`. */
export function parseTerm(input: string): ZWord {
  return readPlainly(input, (text) => readTerm(text, 0));
}

function readPlainly<T>(input: string, read: (text: string) => T): T {
  refuseOver(TERM_LIMITS.characters, input.length, "characters");
  const barred = input.replace(/\\(?:overline|bar)(?![a-z])/g, (name) => BAR.padEnd(name.length));
  return readRespelt(barred, (text) => {
    refuseTex(text);
    return read(text);
  });
}

function readTerm(text: string, start: number): ZWord {
  let at = start;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text)?.[0];
    at += match?.length ?? 0;
    return match;
  }

  function readProduct(brackets: number): Nested {
    const factors: (readonly Factor[])[] = [];
    let depth = 0;
    for (take(GAP); at < text.length && !")]}".includes(text[at]); take(GAP)) {
      const next = readPowers(readBase(brackets));
      factors.push(next.word.factors);
      depth = Math.max(depth, next.depth);
    }
    return { word: wordOf(factors.flat()), depth };
  }

  function readBase(brackets: number): Nested {
    const place = at;
    const opening = text[at];
    if (opening !== BAR && !(opening in CLOSING)) return readVariable();
    if (brackets === TERM_LIMITS.depth) throw tooDeep(place);
    at++;
    if (opening === BAR) {
      take(SPACE);
      return raise(readBase(brackets + 1), PSEUDOINVERSE, place);
    }
    const inner = readProduct(brackets + 1);
    if (text[at++] !== CLOSING[opening]) throw new InputError(`"${opening}" is not closed`, place);
    if (inner.word.factors.length === 0) throw new InputError("the brackets are empty", place);
    return inner;
  }

  function readVariable(): Nested {
    const place = at;
    const name = take(VARIABLE);
    if (name === undefined || /^ω|\p{Lm}/u.test(name)) {
      throw new InputError(describeStray(text, place), place);
    }
    // Unicode has one character for some barred letters, such as ȳ.
    const unbarred = name.normalize("NFD").replace("\u0304", "").normalize("NFC");
    const variable = { word: wordOf([unbarred.normalize("NFKC").replace("_", "")]), depth: 0 };
    return unbarred === name ? variable : raise(variable, PSEUDOINVERSE, place);
  }

  function readPowers(base: Nested): Nested {
    for (let hasExponent = false; ;) {
      const place = at;
      if (take(PRIME)) {
        base = raise(base, PSEUDOINVERSE, place);
        hasExponent = false;
        continue;
      }
      const digits = take(SUPERSCRIPT)?.normalize("NFKC");
      if (digits === undefined && !take(CARET)) return base;
      if (hasExponent) throw new InputError("a power of a power needs brackets", place);
      base = raise(base, digits ? positive(numberOf(digits, place), place) : readExponent(), place);
      hasExponent = true;
    }
  }

  /** Reads n, ω, ω + q or ω − q, perhaps in brackets, in which q + ω is read too. */
  function readExponent(): Polynomial {
    take(SPACE);
    const place = at;
    const closing = text[at] in CLOSING ? CLOSING[text[at++]] : undefined;
    let isOmega = false;
    let sum = 0n;
    for (let sign = take(/\s*-/y) ?? "+"; sign !== "";) {
      take(SPACE);
      const part = at;
      const digits = take(/\d+/y);
      if (digits !== undefined) sum += (sign.endsWith("-") ? -1n : 1n) * numberOf(digits, part);
      else if (!isOmega && sign.endsWith("+") && take(OMEGA)) isOmega = true;
      else throw badExponent(part);
      sign = closing || isOmega ? (take(/\s*[+-]/y) ?? "") : "";
    }
    if (closing) {
      take(SPACE);
      if (at === text.length) throw new InputError(`"${text[place]}" is not closed`, place);
      if (text[at] !== closing) throw badExponent(at);
      at++;
    }
    return isOmega ? omegaPlus(sum) : positive(sum, place);
  }

  const { word } = readProduct(0);
  if (at < text.length) throw new InputError(`"${text[at]}" closes no bracket`, at);
  if (word.factors.length === 0) throw new InputError("a term is missing", start);
  return word;
}

function raise(base: Nested, exponent: Polynomial, place: number): Nested {
  if (base.depth === TERM_LIMITS.depth) throw tooDeep(place);
  const word = power(base.word, exponent);
  if (word.length.some((n) => n >= TOO_LONG || -n >= TOO_LONG)) throw tooLarge(place);
  return { word, depth: base.depth + 1 };
}

function numberOf(digits: string, place: number): bigint {
  if (digits.length > TERM_LIMITS.digits) throw tooLarge(place);
  return BigInt(digits);
}

function positive(n: bigint, place: number): Polynomial {
  if (n > 0n) return constant(n);
  const cause =
    n === 0n
      ? "an exponent cannot be 0, as an epigroup need not have an identity element"
      : `a negative exponent needs ω, as in x^(w${n})`;
  throw new InputError(cause, place);
}

function badExponent(place: number): InputError {
  return new InputError("an exponent is a whole number, w, w+q or w-q, as in x^(w-1)", place);
}

function tooDeep(place: number): InputError {
  return new InputError(`brackets or powers are nested more than ${TERM_LIMITS.depth} deep`, place);
}

function tooLarge(place: number): InputError {
  return new InputError(`the exponents give a length of over ${TERM_LIMITS.digits} digits`, place);
}

function describeStray(text: string, at: number): string {
  if (at >= text.length) return "a bar must stand over a term";
  const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
  if (character === "ω") return "ω can only be an exponent, as in x^ω";
  if (/['′’^]/.test(character)) return `"${character}" must follow a variable or a bracket`;
  if (/\d/.test(character)) return `a number can only be an exponent, after "^"`;
  return `unexpected ${nameCharacter(character)}`;
}
