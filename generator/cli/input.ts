import { statSync } from "node:fs";
import { readSingle } from "../reading/rows.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import type { Word } from "../engine/kernel/words/word.ts";
import type { Note } from "../engine/notation/doubts.ts";
import { parsePresentation, readPresentation, readWord } from "../engine/notation/parse.ts";
import { readNamed } from "../formats/words.ts";
import { printNote } from "../runtime/notes.ts";
import { openTextFile } from "../runtime/text-file.ts";
import { unlessRefused } from "../formats/refusal.ts";

/** A name that can only be meant as a file's, so that a missing file is reported as such. */
const PATH = /^[^\s=→<|]*[^\s=→<|*]\.(?:g|gap|kbmag|txt|[ct]sv|jsonl?|tex)$|^\.{0,2}\/[^=]+$/;

/**
 * The presentation in a command's argument, or in the file that it names. Doubtful readings get a
 * note on standard error.
 */
export function presentationArgument(text: string): Promise<Presentation> {
  return readArgument(text, readPresentation);
}

/** `presentationArgument` with another reader. */
export async function readArgument<T>(
  text: string,
  read: (text: string, note?: Note) => T,
): Promise<T> {
  if (!namesFile(text)) return read(text, printNote);
  return readSingle(await openTextFile(text), read);
}

/** The word in a command's argument. `which`, such as "first word", starts any message. */
export function wordArgument(
  text: string,
  { generators }: Pick<Presentation, "generators">,
  which = "word",
  note: Note = printNote,
): Word {
  return readNamed(which, (named) => readWord(text, generators, named), note);
}

/**
 * Whether an argument means a file. A relation or a monoid's own label stays one, even if a file has
 * its name. A note tells of a text that could be either.
 */
export function namesFile(text: string): boolean {
  if (!isFile(text)) return PATH.test(text);
  const label = labelIn(text);
  if (label === undefined) return true;
  const isMonoid = label === text || /[=→]/.test(text);
  printNote(
    isMonoid
      ? `"${text}" is read as a monoid, although a file has that name; for the file, write ./${text}`
      : `"${text}" is read as the file of that name; for the monoid, write ${label}`,
  );
  return !isMonoid;
}

function labelIn(text: string): string | undefined {
  if (PATH.test(text) || text.includes("/")) return undefined;
  return unlessRefused(() => labelOf(parsePresentation(text)));
}

function isFile(text: string): boolean {
  try {
    return text.length <= 4096 && statSync(text).isFile();
  } catch {
    return false;
  }
}
