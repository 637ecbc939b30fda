import { InputError } from "../kernel/words/input-error.ts";
import { NO_INVERSES, type ReadingOptions } from "./expression.ts";
import { closingOf, trimmed, type Span } from "./span.ts";

/** The two sides of a relation, and how it joins them. A label may also count its generators. */
export interface Sides {
  readonly form: "equation" | "gap" | "pair" | "label" | "none";
  readonly spans: readonly [Span, Span];
  readonly size?: number;
}

export const SECOND_RELATION =
  "a second relation; only one is allowed here. For several, use libsemigroups, kbmag or GAP";

/** Splits `u = v`, `(u, v)`, GAP's `[[u, v]]` or a label. Only after a list may it be missing. */
export function findSides(
  text: string,
  whole: Span,
  isListed: boolean,
  { hasInverses, onDoubt }: ReadingOptions,
): Sides {
  let { start, end } = trimmed(text, whole);
  const isRound = text[start] === "(";
  let depth = 0;
  for (; depth < 2 && isBracketed(text, start, end); depth++) {
    ({ start, end } = trimmed(text, { start: start + 1, end: end - 1 }));
  }
  const relation = text.slice(start, end);
  const inverse = relation.search(/(?:\^|\*\*)\s*[{(]?\s*-|⁻|(?<=[\p{L})])-\d+\s*[\p{L}(=]/u);
  if (inverse >= 0 && !hasInverses) throw new InputError(NO_INVERSES, start + inverse);

  const splitAt = (form: Sides["form"], at: number, last = end): Sides => ({
    form,
    spans: [
      { start, end: start + at },
      { start: start + at + 1, end: last },
    ],
  });
  // A single [a, b] may be a commutator, so a pair needs more to go on.
  const isGap = depth === 2 || (depth === 1 && !isListed && /\*/.test(relation));
  for (const sign of depth > 0 ? ["=", ","] : ["="]) {
    const at = relation.indexOf(sign);
    const second = relation.indexOf(sign, at + 1);
    if (second >= 0) throw new InputError(SECOND_RELATION, start + second);
    if (at >= 0 && sign === "=") return splitAt("equation", at);
    if (at >= 0 && isGap) return splitAt("gap", at);
    if (at < 0 || !isRound) continue;
    // Magma writes a commutator in round brackets.
    if (/^\p{L}\d*\s*,\s*\p{L}\d*$/u.test(relation))
      onDoubt?.({ kind: "pair", text: `(${relation})` });
    return splitAt("pair", at);
  }
  if (isListed && /^[∅-]?$/.test(relation)) {
    const nothing = { start, end: start };
    return { form: "none", spans: [nothing, nothing] };
  }
  const unsigned = relation.replace(/((?:\^|\*\*)\s*[{(]?\s*)-/g, "$1 ");
  const label = /^([^-]*)-(?!\d+\s*[\p{L}(])([^-]*)(?:-(\d+))?$/u.exec(unsigned);
  if (!label || (!isListed && (label[1] === "" || label[2] === ""))) {
    throw new InputError(`no "=" was found; write one relation, as in baaba = a`);
  }
  const [, lhs, rhs, size] = label;
  const sides = splitAt("label", lhs.length, start + lhs.length + 1 + rhs.length);
  return size === undefined ? sides : { ...sides, size: Number(size) };
}

/** Whether the bracket at `start` is closed just before `end`. */
function isBracketed(text: string, start: number, end: number): boolean {
  if (end - start < 2 || !["()", "[]", "{}"].includes(text[start] + text[end - 1])) return false;
  return closingOf(text, start, end - 1) < 0;
}
