import type { Rule } from "../../kernel/rewriting/system.ts";
import { InputError } from "../../kernel/words/input-error.ts";
import type { Note } from "../../notation/doubts.ts";
import { readWord } from "../../notation/parse.ts";
import { alphabet, letterAt, substitute, type Word } from "../../kernel/words/word.ts";
import type { Automaton } from "./automaton.ts";
import type { Grammar } from "./grammar.ts";

/** An interpreted word-hyperbolic structure (Cain and Pfeiffer, Definitions 3.1, 3.7 and 3.12). */
export interface HyperbolicStructure {
  /** The names of the letters, which stand for distinct elements that generate the semigroup. */
  readonly letters: readonly string[];
  /** L: non-empty words, at least one for each element. */
  readonly representatives: Automaton;
  /** M: the words u #₁ v #₂ wʳᵉᵛ with u, v and w in L and uv = w in the semigroup. */
  readonly table: Grammar;
  /** For each letter, a word of L that stands for the same element. */
  readonly assignment: readonly Word[];
  /** The letter for the identity element, if the structure is given as that of a monoid. */
  readonly identity?: Word;
  /** Names for words, such as the generators that Proposition 3.6 removes. */
  readonly aliases: readonly (readonly [name: string, word: Word])[];
  /** A confluent system for the semigroup that shortens words to one letter, if one is known. */
  readonly rules?: readonly Rule[];
  /** Whether `table` was given as a grammar, so that nothing proves it to be a multiplication table. */
  readonly isAssumed?: boolean;
}

/** Each letter stands for itself, and is read `from` these states: [0] for L = A, [0, 1] for L = A⁺. */
export function structureOfGrammar(
  letters: readonly string[],
  table: Grammar,
  from: number[],
): HyperbolicStructure {
  const assignment = alphabet(letters.length);
  const transitions = from.flatMap((state) => assignment.map((a) => [state, a, 1] as const));
  const representatives = { states: ["empty", "word"], start: [0], accept: [1], transitions };
  return { letters, representatives, table, assignment, aliases: [] };
}

/** A word in the structure's names, as `parseElement` reads it. A very long one ends in `…`. */
export function showElement(
  { letters }: Pick<HyperbolicStructure, "letters">,
  word: Word,
  limit = Infinity,
): string {
  const names = Array.from(word.slice(0, limit), (x) => letters[letterAt(x)]);
  const isPlain =
    letters.every((name) => name.length === 1) && names.every((name) => /\p{L}/u.test(name));
  return names.join(isPlain ? "" : " ") + (word.length > limit ? "…" : "");
}

/** Reads a word over the structure's letters. Throws `InputError`. */
export function parseElement(structure: HyperbolicStructure, text: string, note?: Note): Word {
  const { letters, aliases, identity } = structure;
  const names = [...letters, ...aliases.map(([name]) => name)];
  const images = [...alphabet(letters.length), ...aliases.map(([, image]) => image)];
  // Where numbers name elements, 23 must not be read as the cube of 2.
  if (names.some((name, i) => /^\p{N}/u.test(name) && images[i] !== identity)) {
    for (const { 0: token, index } of text.matchAll(/\^\s*\d+|[\p{L}\p{M}\p{N}_]+/gu)) {
      if (token.startsWith("^") || names.includes(token)) continue;
      throw new InputError(`"${token}" is not a letter; put spaces between the letters`, index);
    }
  }
  const word = substitute(readWord(text, names, note), images) || identity;
  if (!word) throw new InputError("the empty word is not an element of a semigroup");
  return word;
}
