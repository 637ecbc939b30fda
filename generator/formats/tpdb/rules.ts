import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { LIMITS } from "../../engine/kernel/words/limits.ts";
import { letter, type Word } from "../../engine/kernel/words/word.ts";

/** A rule as a file spells it: the names on its left side and on its right. */
export type NamedRule = readonly [readonly string[], readonly string[]];

const MAX_SYMBOLS = 20_000;

export const RELATIVE_RULES = "Relative rules are not supported";

/** The system whose letters are the `declared` names, then the others as they occur. */
export function systemOfNames(
  declared: readonly string[],
  rules: readonly NamedRule[],
): RewritingSystem {
  const occurrences = rules.flat(2);
  if (occurrences.length > LIMITS.wordLetters) {
    throw new InputError(`The rules have more than ${LIMITS.wordLetters} letters`);
  }
  const symbols = [...new Set([...declared, ...occurrences])];
  if (symbols.length > MAX_SYMBOLS) {
    throw new InputError(`The system has more than ${MAX_SYMBOLS} symbols`);
  }
  const letters = new Map(symbols.map((name, index) => [name, letter(index)]));
  const word = (names: readonly string[]): Word => names.map((name) => letters.get(name)).join("");
  return { symbols, rules: rules.map(([lhs, rhs]) => [word(lhs), word(rhs)]) };
}

/** The string rule that two unary terms stand for. Each is its symbols, then its variable. */
export function ruleOfTerms(lhs: string[], rhs: string[], place: string): NamedRule {
  if (lhs.at(-1) !== rhs.at(-1)) {
    throw notStringSystem(`the sides end in different variables, ${place}`);
  }
  return [lhs.slice(0, -1), rhs.slice(0, -1)];
}

/** The refusal of a term rewriting system that is not a string rewriting system. */
export function notStringSystem(reason: string): InputError {
  return new InputError(`This is not a string rewriting system: ${reason}`);
}
