import { element } from "../element.ts";

/** Says how a doubtful spelling was read. */
export function readingNote(text: string): HTMLElement {
  return element("p", { className: "note reading" }, element("b", {}, "Note:"), ` ${text}.`);
}
