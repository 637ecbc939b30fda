import type { Note } from "../engine/notation/doubts.ts";
import { proseIn } from "../engine/notation/prose.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { respell } from "../engine/notation/respell.ts";

const NUMBER = /^\s*#\d+[.:)]?(?:\s+|(?=[<⟨]))(?![\s=#])/;

/**
 * What follows the number on a line such as `#1 ab = ba`, unless that line is a comment. `read`
 * throws `InputError` on what is not an item. `note` hears of a comment that may be a faulty item.
 */
export function numberedItem(
  line: string,
  read: (item: string) => unknown,
  note?: Note,
): string | undefined {
  const number = NUMBER.exec(line)?.[0];
  if (number === undefined) return undefined;
  const item = line.slice(number.length);
  const [plain] = respell(item).split("#", 1);
  if (/^\s*(?:Mon|Monoid|Sgp)?\s*<.*[|:]/.test(plain)) return item;
  if (!/=|\[\s*\[|^(?:[a-e]+|1)-(?:[a-e]+|1)(?:-\d+)?(?:\t|\s*$)/.test(plain)) return undefined;
  try {
    read(item);
    const word = /[|<]/.test(plain) ? undefined : plain.split(/[=\t]/).map(proseIn).find(Boolean);
    if (word === undefined) return item;
    note?.(`it is read as a comment, as "${word}" looks like a word; if it is not, take off the #`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    note?.(`it is read as a comment, as it cannot be read otherwise: ${error.reason}`);
  }
  return undefined;
}
