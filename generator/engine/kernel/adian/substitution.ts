import { defaultName, type Presentation } from "../words/presentation.ts";
import { alphabet, letter, substitute, type Word } from "../words/word.ts";
import type { Relations } from "./algorithm.ts";

/** A presentation with several relations, whose first letters are those of a one-relation one. */
export interface Substituted {
  readonly generators: string[];
  /** The defining relation, then for each new letter the relation `letter = word`. */
  readonly relations: Relations;
  /** For each letter, the word in the original generators that it stands for. */
  readonly spellings: Word[];
}

/**
 * Names each of `words` in turn by a new generator, which replaces its occurrences from left to
 * right. These are Tietze transformations. The new vertex of the left graph hangs from the word's
 * first letter and takes over some of that letter's edges, so a forest stays a forest. Nothing is
 * returned if a word is shorter than two letters or does not occur.
 */
export function afterSubstitutions(
  { generators, lhs, rhs }: Presentation,
  words: readonly Word[],
): Substituted | undefined {
  const names = [...generators];
  const spellings = alphabet(names.length);
  let relations: Relations = [[lhs, rhs]];
  for (const word of words) {
    if (word.length < 2 || !relations.flat().some((side) => side.includes(word))) return undefined;
    const x = letter(names.length);
    relations = [
      ...relations.map(([u, v]) => [u.replaceAll(word, x), v.replaceAll(word, x)] as const),
      [x, word],
    ];
    spellings.push(substitute(word, spellings));
    let index = names.length;
    while (names.includes(defaultName(index))) index++;
    names.push(defaultName(index));
  }
  return { generators: names, relations, spellings };
}
