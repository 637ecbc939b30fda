import { InputError } from "../../engine/kernel/words/input-error.ts";
import { quote } from "../../engine/notation/quote.ts";
import { IDENTITY_NAME } from "../../engine/notation/doubts.ts";
import type { NamedRule } from "./rules.ts";

/** How people write the empty word. The formats write nothing. */
export const EPSILON = /^(?:[εϵɛ𝜀𝜖]|\\(?:var)?epsilon)$/u;

/** A name with a power, a product sign, closing punctuation or a part of an arrow in it. */
export const PUNCTUATED = /^(?=.*[\p{L}\d]).*(?:[\^*·⋅;…¹²³⁰⁴-⁹→⟶⇒]|\.$)/u;

/**
 * Rules whose sides are lists of undeclared symbols, with `ε` read as the empty word. A symbol that
 * may be meant as a word is refused, since the two readings may have opposite answers.
 */
export function readFlatRules(written: readonly NamedRule[]): NamedRule[] {
  const word = (side: readonly string[]): string[] => side.filter((name) => !EPSILON.test(name));
  const rules = written.map(([lhs, rhs]): NamedRule => [word(lhs), word(rhs)]);
  const declare = `For one symbol of that name, write terms, as in (VAR x) (RULES up(down(x)) -> x)`;
  const identity = loneIdentity(rules);
  if (identity) {
    throw new InputError(
      `${quote(identity)} may be a symbol or the empty word. For the empty word, write ε or nothing. ${declare}`,
    );
  }
  const name = unspaced(rules);
  if (name === undefined) return rules;
  throw new InputError(
    `${quote(name)} may be one symbol or a word. For words, space the letters, as in (RULES a b -> b b a), or give the rules alone, as in ab -> b^2a. ${declare}`,
  );
}

/** A name of the empty word that occurs only as a whole right side. Among digits, 1 is a digit. */
export function loneIdentity(rules: readonly NamedRule[]): string | undefined {
  const used = new Set(rules.flatMap(([lhs, rhs]) => (rhs.length > 1 ? [...lhs, ...rhs] : lhs)));
  if ([...used].some((name) => /^\d$/.test(name))) used.add("1");
  const isIdentity = (name: string): boolean =>
    IDENTITY_NAME.test(name) || /^(?:1|_|∅|""|''|\[\]|IdWord|\\[lL]ambda)$/.test(name);
  return rules.flatMap(([, rhs]) => rhs).find((name) => !used.has(name) && isIdentity(name));
}

/**
 * A symbol that may be a word. A long name is surely meant if a left side has it beside another
 * symbol, or if left sides are spaced and it is both made and rewritten. Then so are the other long
 * names, unless the symbols spell them. This passes all of TPDB, and Adian's systems.
 */
function unspaced(rules: readonly NamedRule[]): string | undefined {
  const [left, right] = [0, 1].map((side) => new Set(rules.flatMap((rule) => rule[side])));
  const meant = new Set(rules.flatMap(([lhs]) => (lhs.length > 1 ? lhs : [])));
  if (meant.size > 0) for (const name of left) if (right.has(name)) meant.add(name);
  const hasLongNames = [...meant].some((name) => [...name].length > 1);
  const isSymbol = (x: string): boolean => left.has(x) || right.has(x);
  return [...left, ...right].find((name) => {
    if (PUNCTUATED.test(name) || (/^[.;^…→⟶⇒]$/.test(name) && !left.has(name))) return true;
    const letters = [...name];
    if (meant.has(name) || letters.length === 1 || /^.[_'′₀-₉\p{M}]|_\d+$/u.test(name))
      return false;
    if (/^\p{L}\d+$/u.test(name)) return isSymbol(letters[0]);
    return !hasLongNames || letters.every(isSymbol);
  });
}
