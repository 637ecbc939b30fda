import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { canonicalForm } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/kernel/words/parse.ts";

/** What a line typed into the search box asks for. */
export type Query =
  | { kind: "presentation"; label: string; isMirrored: boolean }
  | { kind: "malformed"; message: string }
  | { kind: "text" };

const RELATION_SIGN = /[=＝|∣│<>⟨⟩〈〉→↔^]|\\[a-z]/i;

/** Tells a presentation from words, such as "cycle-free", that the parser could read as a label. */
export function readQuery(text: string): Query {
  const hasSign = RELATION_SIGN.test(text);
  try {
    const { label, symmetry } = canonicalForm(parsePresentation(text));
    if (!hasSign && !isMeantAsLabel(text.trim(), label)) return { kind: "text" };
    return { kind: "presentation", label, isMirrored: symmetry.reversed };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return hasSign ? { kind: "malformed", message: error.message } : { kind: "text" };
  }
}

/** Two English words joined by a hyphen have more than three different letters. */
function isMeantAsLabel(text: string, label: string): boolean {
  const letters = new Set(text.match(/\p{L}/gu));
  return text === label || letters.size <= 3 || /^[a-e1]+-[a-e1]+$/.test(text);
}
