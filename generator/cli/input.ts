import { InputError } from "../engine/kernel/words/input-error.ts";
import { parsePresentation, parseWord } from "../engine/kernel/words/parse.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import type { Word } from "../engine/kernel/words/word.ts";

/** The presentation in a command's argument. */
export function presentationArgument(text: string): Presentation {
  return parsePresentation(text);
}

/** The word in a command's argument. `which`, such as "first word", starts any message. */
export function wordArgument(text: string, { generators }: Presentation, which = "word"): Word {
  try {
    return parseWord(text, generators);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${which}: ${error.message}`) : error;
  }
}
