import { z } from "zod";
import type { Rule } from "../../rewriting/system.ts";
import { LIMITS } from "../../words/limits.ts";
import { presentationOf, type Presentation } from "../../words/presentation.ts";
import { letter, type Word } from "../../words/word.ts";
import { demand, Rejection } from "../rejection.ts";
import { parseUntrusted } from "../shape.ts";

/** A presentation with any number of relations, whose words are spelt in its own `letters`. */
export interface SaPresentation {
  readonly letters: string;
  readonly relations: readonly Rule[];
}

/** The most letters in all the relations of one step. */
export const MAX_SA_LETTERS = 10 * LIMITS.relationLetters;

/** `value`, if it has the shape of `schema`. */
export function read<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const parsed = parseUntrusted(schema, value);
  if (!parsed.success) throw new Rejection(`${what} is malformed`);
  return parsed.data;
}

/** Reads the tuple of the alphabet and then the sides of each relation. */
export function readSaPresentation(value: unknown): SaPresentation {
  const [letters, ...sides] = read(z.array(z.string()).min(1), value, "its presentation");
  demand(sides.length % 2 === 0, "a relation has only one side");
  demand(isAlphabet(letters), "its alphabet is not a list of different ASCII letters");
  demand(sides.join("").length + sides.length <= MAX_SA_LETTERS, "its presentation is too long");
  demand(isSpeltIn(letters, sides.join("")), "a relation has an undeclared letter");
  const relations = sides.flatMap((side, i): Rule[] => (i % 2 === 0 ? [[side, sides[i + 1]]] : []));
  return { letters, relations };
}

export function isAlphabet(letters: string): boolean {
  return /^[a-zA-Z]+$/.test(letters) && new Set(letters).size === letters.length;
}

export function isSpeltIn(letters: string, word: string): boolean {
  return [...new Set(word)].every((x) => letters.includes(x));
}

/** Whether the two differ only in the order of their letters, relations and sides. */
export function isSamePresentation(p: SaPresentation, q: SaPresentation): boolean {
  const spell = ({ letters, relations }: SaPresentation): string =>
    [[...letters].sort().join(""), ...[...new Set(relations.map(keyOf))].sort()].join(" ");
  return spell(p) === spell(q);
}

/** The same for `u = v` and for `v = u`. */
export function keyOf([u, v]: Rule): string {
  return u < v ? `${u}=${v}` : `${v}=${u}`;
}

/** The relations with `change` made to each side. */
export function mapSides(
  relations: readonly Rule[],
  change: (side: string) => string,
): [Word, Word][] {
  return relations.map(([u, v]) => [change(u), change(v)]);
}

/** `word` as the engine spells it, with `letters[i]` as letter `i`. */
export function numbered(word: string, letters: string): Word {
  return Array.from(word, (x) => letter(letters.indexOf(x))).join("");
}

/** The engine's form of a presentation that must have just one relation. */
export function oneRelation({ letters, relations }: SaPresentation): Presentation {
  demand(relations.length === 1, "it needs a presentation with one relation");
  const [[lhs, rhs]] = mapSides(relations, (side) => numbered(side, letters));
  demand(lhs.length + rhs.length <= LIMITS.relationLetters, "its relation is too long");
  return presentationOf(lhs, rhs, letters.length);
}
