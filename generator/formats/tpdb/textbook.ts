import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { quote } from "../../engine/notation/quote.ts";
import { LIMITS, refuseOver } from "../../engine/kernel/words/limits.ts";
import { IDENTITY_NAME, type Doubt } from "../../engine/notation/doubts.ts";
import { expand, lettersOf, readExpression } from "../../engine/notation/expression.ts";
import { withoutEmptyWords } from "../../engine/notation/names.ts";
import { isWordLike } from "../../engine/notation/prose.ts";
import { withoutNumbers, withoutRemarks } from "../../engine/notation/remarks.ts";
import { respell } from "../../engine/notation/respell.ts";
import { refuseTex } from "../../engine/notation/tex.ts";
import { loneIdentity } from "./flat-rules.ts";
import { RELATIVE_RULES, systemOfNames, type NamedRule } from "./rules.ts";
import { spell } from "./symbol-names.ts";

/** The arrows that point from left to right, in ASCII, Unicode and TeX. */
export const ARROW =
  /[-−–—]{1,9}[>→]|={1,9}[>⇒]|[→⟶⇒⟹↦⟼]|\\(?:to|(?:long)?(?:rightarrow|mapsto)|(?:Longr|R)ightarrow)(?![A-Za-z])/u;

/** A letter with its index, a digit, or else a power, whose digits are not letters. */
const TOKEN = /(\p{L}\p{M}*(?:_\d+|[₀-₉]+)?|\d)|(?:\^|\*\*)[\s{(-]*\d+/gu;

/** The braces and the name in R = {…}. */
const SET = /^\s*\$?(?:\p{L}\w*\s*:?=\s*)?\\?\{([^]*?)\\?\}\$?\.?\s*$/u;

/** Reads rules as a book prints them, such as `ab → b²a, aa → 1`. Each letter is a symbol. */
export function readTextbook(text: string): RewritingSystem {
  if (text.includes("$") && !text.includes("\\")) {
    throw new InputError(`"$" may be TeX or a symbol. Leave it out, or write (RULES a $ -> $ a)`);
  }
  const sides = (SET.exec(text)?.[1] ?? text)
    .split(/\n|(?<!\\)[,;]|\\\\/)
    .filter((rule) => respell(rule).trim() !== "")
    .map((rule) => inRule(rule, () => sidesOf(rule)));
  // Digits are letters if one starts a factor, as in 01 → 10, but a side that is just 1 is no sign.
  const hasDigits = sides
    .flat()
    .some((side) => side !== "1" && /(?:^|[ (])\d/.test(side.replace(/(?:\^|\*\*)[\s{(]*/g, "^")));
  let length = 0;
  const rules = sides.map((pair): NamedRule => {
    const [lhs, rhs] = pair.map((side) =>
      inRule(pair.join(" -> "), () => symbolsOf(side, hasDigits)),
    );
    refuseOver(LIMITS.wordLetters, (length += lhs.length + rhs.length), "letters in the rules");
    return [lhs, rhs];
  });
  const used = new Set(rules.flatMap(([lhs]) => lhs));
  const lambda = loneIdentity(rules)?.match(/^[λΛ]$/)?.[0];
  const read = rules.map(([lhs, rhs]): NamedRule => [lhs, rhs.filter((x) => x !== lambda)]);
  const isSpelt = (rhs: string): boolean => [...rhs].every((x) => used.has(x));
  const identity =
    loneIdentity(read) ??
    sides.find(([, rhs]) => rhs.length > 1 && IDENTITY_NAME.test(rhs) && !isSpelt(rhs))?.[1];
  if (identity === undefined) return systemOfNames([], read);
  throw new InputError(
    `${quote(identity)} may be a letter or the empty word. For the empty word, write ε or nothing. For a letter, choose another`,
  );
}

function inRule<T>(rule: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`In the rule ${quote(rule.trim())}: ${error.reason}`);
  }
}

function sidesOf(rule: string): string[] {
  const sides = rule.split(ARROW);
  if (sides.length !== 2) throw new InputError("a rule needs one arrow, as in ab -> ba");
  if (sides[1].startsWith("=")) throw new InputError(RELATIVE_RULES);
  if (/^[*∗.]/.test(sides[1])) throw new InputError(`the arrow has the mark ${sides[1][0]}`);
  const plain = sides.map((side) => respell(side.replace(/^\s*&|&\s*$/g, "")));
  if (plain.some((side) => side.includes("="))) throw new InputError("a rule has just one sign");
  const text = plain.join(" = ");
  refuseTex(text);
  const refuse = ({ text }: Pick<Doubt, "text">): never => {
    throw new InputError(
      `${quote(text)} may be letters, a name or a remark; leave a remark out, and for long names write (RULES up down -> down up)`,
    );
  };
  const span = withoutNumbers(text, { start: 0, end: text.length });
  const { start, end } = withoutRemarks(text, span, refuse);
  return text
    .slice(start, end)
    .split("=")
    .map((side) => {
      const letters = withoutEmptyWords(side.trim());
      const word = letters.match(/[A-Za-z]{3,}/g)?.find(isWordLike);
      return word ? refuse({ text: word }) : letters;
    });
}

function symbolsOf(side: string, hasDigits: boolean): string[] {
  if (side === "1" && !hasDigits) return [];
  const spellings = new Map([["ε", ""]]);
  const text = side.replace(TOKEN, (token, name?: string) => {
    if (name === undefined || name === "ε") return token;
    if (/^\d/.test(name) && !hasDigits) {
      throw new InputError("write a^2 for a power, a_2 for an index, and a 2 for two letters");
    }
    spellings.set(name, name.normalize("NFKC").replace(/(?<=\D)_?(?=\d)/, "_"));
    return /^\d/.test(name) ? ` ${name}` : name;
  });
  const generators = [...new Set(spellings.values())].slice(1);
  const naming = { kind: "listed", generators, spellings } as const;
  const expression = readExpression(text, { start: 0, end: text.length }, naming);
  refuseOver(LIMITS.wordLetters, expression.length, "letters");
  return spell(expand(expression, lettersOf(generators)), generators);
}
