import { InputError } from "./input-error.ts";
import { LIMITS } from "./limits.ts";
import type { Word } from "./word.ts";

/** A product of powers, not yet expanded, with the number of letters that it stands for. */
export interface Expression {
  readonly factors: readonly Factor[];
  readonly length: number;
}

interface Factor {
  /** A generator's name, or a bracketed expression. */
  readonly base: string | Expression;
  readonly exponent: number;
}

const GAP = /[\s\u2060*.]*/y;
const BARE_NAME = /\p{L}\p{M}*(?:_\d+|[₀-₉]+)?/uy;
const EXPONENT =
  /\u2060*(\d+|[⁰¹²³⁴-⁹]+)|[\s\u2060]*(?:\^|\*\*)\s*(?:(\d+)|\{\s*(\d+)\s*\}|\(\s*(\d+)\s*\))/y;
const INVERSE = /[\s\u2060]*(?:(?:\^|\*\*)\s*[{(]?\s*-|⁻)/y;
const CLOSING = new Map(["()", "[]", "{}"].map((pair) => [pair[0], pair[1]]));

/**
 * Reads `text` from `start` to `end` as a product. With `declared` names, the longest that fits is
 * taken at each place; without, every letter is a generator.
 */
export function readExpression(
  text: string,
  start: number,
  end: number,
  declared?: readonly string[],
): Expression {
  const source = text.slice(0, end);
  const names = declared && new Set(declared);
  const nameLengths = [...new Set(declared?.map((name) => name.length))].sort((m, n) => n - m);
  let at = start;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function readProduct(depth: number): Expression {
    const factors: Factor[] = [];
    let length = 0;
    for (take(GAP); at < end && !")]}".includes(source[at]); take(GAP)) {
      const base = readBase(depth);
      const exponent = readExponent();
      const size = typeof base === "string" ? 1 : base.length;
      const isEmpty = size === 0 || exponent === 0;
      factors.push({ base, exponent: isEmpty ? 0 : exponent });
      if (!isEmpty) length += size * exponent;
    }
    return { factors, length };
  }

  function readBase(depth: number): string | Expression {
    const place = at;
    const closing = CLOSING.get(source[at]);
    if (closing !== undefined) {
      if (depth === LIMITS.bracketDepth) {
        throw new InputError(`brackets are nested more than ${LIMITS.bracketDepth} deep`, at);
      }
      at++;
      const inner = readProduct(depth + 1);
      if (source[at++] !== closing) throw new InputError(`"${source[place]}" is not closed`, place);
      return inner;
    }
    for (const length of nameLengths) {
      const name = source.slice(at, at + length);
      if (!names?.has(name)) continue;
      at += name.length;
      return name;
    }
    if (take(/ε(?![_₀-₉])|1(?!\d)/y)) return { factors: [], length: 0 };
    const name = take(BARE_NAME)?.[0];
    if (name === undefined) throw new InputError(describeStray(source, at), at);
    if (!declared) return name;
    const list = declared.length > 12 ? "" : ` (${declared.join(", ") || "none"})`;
    throw new InputError(`"${name}" is not among the generators${list}`, place);
  }

  function readExponent(): number {
    const place = at;
    if (take(INVERSE)) throw new InputError("a monoid presentation has no inverses", place);
    const digits = take(EXPONENT)?.slice(1).find(Boolean);
    return digits === undefined ? 1 : Number(digits.normalize("NFKC"));
  }

  const expression = readProduct(0);
  if (at < end) throw new InputError(`"${source[at]}" closes no bracket`, at);
  return expression;
}

function describeStray(source: string, at: number): string {
  const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
  if (character === "^") return `"^" must stand between a word and a whole number`;
  if (/\d/.test(character)) return "an exponent must follow its letter or bracket directly";
  if (/['′/]/.test(character)) return `"${character}": a monoid presentation has no inverses`;
  return `unexpected ${JSON.stringify(character)}`;
}

/** Adds to `names` every generator that occurs in the word of `expression`. */
export function collectNames({ factors }: Expression, names: Set<string>): void {
  for (const { base, exponent } of factors) {
    if (exponent === 0) continue;
    if (typeof base === "string") names.add(base);
    else collectNames(base, names);
  }
}

/** The word that `expression` stands for. */
export function expand({ factors }: Expression, letters: ReadonlyMap<string, Word>): Word {
  const powers = factors.map(({ base, exponent }) => {
    if (exponent === 0) return "";
    return (typeof base === "string" ? letters.get(base) : expand(base, letters))?.repeat(exponent);
  });
  return powers.join("");
}
