import { InputError } from "../kernel/words/input-error.ts";
import type { Presentation } from "../kernel/words/presentation.ts";
import { alphabet, letterAt, substitute, type Word } from "../kernel/words/word.ts";
import { telling, type Note } from "./doubts.ts";
import { expand, lettersOf } from "./expression.ts";
import { readProduct, readRelation } from "./relation.ts";

export const NO_SEMIGROUPS =
  "this presents a semigroup, and a monoid is needed here. The monoid with the same presentation " +
  "is that semigroup with an identity adjoined, and the same non-empty words are equal in both; " +
  "write Mon<…> for it";

/** Ranges and catalogues have millions of such labels and relations. An e may be the empty word. */
const PLAIN = /^([a-df-z]{1,999})(?:-| ?= ?)(?:([a-df-z]{1,999})|1)$/;
const ALPHABET = alphabet(26);

/** Reads a presentation, a bare relation or a label. Throws `InputError`. */
export function parsePresentation(input: string): Presentation {
  return readPresentation(input);
}

/** Reads a word over the given generators; `1`, `ε` or nothing is the empty word. */
export function parseWord(input: string, generators: readonly string[]): Word {
  return readWord(input, generators);
}

/** `parsePresentation` for what a person has typed: `note` hears of each doubtful reading. */
export function readPresentation(input: string, note?: Note): Presentation {
  const { presentation, isSemigroup } = readMonoidOrSemigroup(input, note);
  if (isSemigroup) throw new InputError(NO_SEMIGROUPS);
  return presentation;
}

/** `readPresentation` for a caller that also takes `Sgp<a, b | …>`. */
export function readMonoidOrSemigroup(
  input: string,
  note?: Note,
): { presentation: Presentation; isSemigroup: boolean } {
  const plain = readPlain(input);
  if (plain) return { presentation: plain, isSemigroup: false };
  const { kind, generators, sides } = readRelation(input, { onDoubt: telling(note) });
  const letters = lettersOf(generators);
  const [lhs, rhs] = sides.map((side) => expand(side, letters));
  return { presentation: { generators, lhs, rhs }, isSemigroup: kind === "semigroup" };
}

/** `parseWord` for what a person has typed: `note` hears of each doubtful reading. */
export function readWord(input: string, generators: readonly string[], note?: Note): Word {
  return expand(readProduct(input, generators, { onDoubt: telling(note) }), lettersOf(generators));
}

/** Nothing is in doubt in a plain text with the letters a to d, or with up to three in a row. */
function readPlain(input: string): Presentation | undefined {
  const [, lhs, rhs = ""] = PLAIN.exec(input) ?? [];
  if (lhs === undefined) return undefined;
  const generators = ALPHABET.filter((name) => input.includes(name));
  const first = letterAt(generators[0]);
  const size = letterAt(generators[generators.length - 1]) - first + 1;
  if (size > generators.length || size > (first === 0 ? 4 : 3)) return undefined;
  if (first === 0) return { generators, lhs, rhs };
  const images = [...ALPHABET.slice(0, first), ...ALPHABET];
  return { generators, lhs: substitute(lhs, images), rhs: substitute(rhs, images) };
}
