import { warn } from "./progress.ts";

/** More notes than this on one file would bury the output. */
const MOST_NOTES = 20;

/** Prints a note on standard error. */
export function printNote(text: string): void {
  warn(`note: ${text}`);
}

/** Prints a note on a line of a file. */
export type LineNote = (line: number, text: string) => void;

/** A printer of the first notes on a file, which then says that there are more. */
export function notesOn(file: { name: string }): LineNote {
  let count = 0;
  return (line, text) => {
    if (++count <= MOST_NOTES) printNote(`${file.name}, line ${line}: ${text}`);
    else if (count === MOST_NOTES + 1) {
      printNote(`${file.name}, line ${line}: the notes from here on are left out`);
    }
  };
}
