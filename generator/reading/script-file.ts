import { InputError } from "../engine/kernel/words/input-error.ts";
import { isScript } from "../engine/notation/script.ts";
import { contentLines, lineError, type TextFile } from "../runtime/text-file.ts";

/** How far down a program's first statement may stand, comments and blank lines aside. */
const MOST_OPENING_LINES = 20;

/** Whether the whole file is one presentation for GAP, Magma or kbmag, such as `monoid.g`. */
export function isScriptFile(file: TextFile): boolean {
  let opening = "";
  let count = 0;
  for (const { text } of contentLines(file)) {
    if (count === 0 && !/:=|;\s*$|^\s*\/\//.test(text)) return false;
    opening += `${text}\n`;
    if (++count === MOST_OPENING_LINES) break;
  }
  return isScript(opening);
}

/** Runs `read` on the file's text, and adds the file and line to any `InputError` that it throws. */
export function readWhole<T>(file: TextFile, read: (text: string) => T): T {
  const text = file.text();
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.position === undefined) throw new InputError(`${file.name}: ${error.message}`);
    throw lineError(file, text.slice(0, error.position).split("\n").length, error.reason);
  }
}
