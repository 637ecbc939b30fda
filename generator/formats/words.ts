import { InputError } from "../engine/kernel/words/input-error.ts";
import type { Note } from "../engine/notation/doubts.ts";

/** Runs `read`, and starts each of its notes and complaints with `name`, such as "first word". */
export function readNamed<T>(name: string, read: (note: Note) => T, note?: Note): T {
  try {
    return read((doubt) => note?.(`${name}: ${doubt}`));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

/** Reads the two words of a question, over `alphabet`, and says in any message which one it is about. */
export function readWords<Alphabet, T>(
  texts: readonly string[],
  alphabet: Alphabet,
  read: (text: string, alphabet: Alphabet, note: Note) => T,
  note?: Note,
): [T, T] {
  const [x, y] = ["first word", "second word"].map((name, i) =>
    readNamed(name, (named) => read(texts[i], alphabet, named), note),
  );
  return [x, y];
}
