import { parsePresentation } from "../engine/notation/parse.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";

const TWO_LETTERS = /^(?=.*a)(?=.*b)([ab]{1,99})-([ab]{1,99})$/;

/** The presentation that `label` spells. Most labels need no parser, which a census would feel. */
export function spelledBy(label: string): Presentation {
  const match = TWO_LETTERS.exec(label);
  return match
    ? { generators: ["a", "b"], lhs: match[1], rhs: match[2] }
    : parsePresentation(label);
}
