import type { OnDoubt } from "./doubts.ts";
import { isLinkingWord, isWordLike } from "./prose.ts";
import { trimmed, type Span } from "./span.ts";

/** An item's number or bullet: #7, 7., (2.1), [7] or a dash. It cannot be letters. */
const NUMBER =
  /^(?:#\d+[.:)]?(?:\s+|(?=<))|[([]?\d+(?:\.\d+)*[a-z]?[.:)\]]\s+(?<!^1[a-z]\.\s+)|\(\d+(?:\.\d+)*\)(?=[\p{L}<])|\d+(?:\.\d+)+\s+|\d+(?:\t|\s+(?=<))|[*▪‣#-]\s+|\([*†‡]{1,2}\)\s+)(?=[\p{L}\d_<([{"'“‘`\\])/u;

/** An equation's number or a citation, such as (2), (2.1b), (*) or [7, 12]. */
const EQUATION_NUMBER =
  /(?:(?<=[\s,.;>])\((?:\d+(?:[.-]\d+)*[a-z']?|[*†‡]{1,2})\)|\(\d+(?:\.\d+)+\)|(?<=[\s,.;>])\[\d+(?:[,-] ?\d+)*\]|[□∎■])$/;

/** What an item or an equation is called, if not by a number: a, ii, R1 or A.2. */
const LETTERING = String.raw`(\p{L}|(?=[ivx])x{0,3}(?:i[xv]|v?i{0,3})|(?=[IVX])X{0,3}(?:I[XV]|V?I{0,3})|[A-Z]{1,2}\.?\d+(?:\.\d+)*)'?`;
const FIRST_LETTERING = new RegExp(
  String.raw`^(?:[([]${LETTERING}[)\]][.:]?\s|${LETTERING}(?:\)|\.\s))\s*(?=[^\s=^*)-])`,
  "u",
);
const LAST_LETTERING = new RegExp(String.raw`(?<=[\s,;])(?<!\*\s)[([]${LETTERING}[)\]]$`, "u");

/** Such as "Example 2.1." or "Lemma 3 (Adian)." */
const HEADING = /^\p{Lu}\p{Ll}+\.?\s[^=]*[.:,)]\s+(?=[^\s=])|^\p{Lu}\p{Ll}{2,}[.,]\s+(?=[^\s=])/u;

/** Labels and remarks are sought among so many characters at each end. */
const REACH = 300;
const MOST_ROUNDS = 3;

/** `span` without the number of its item, in front, or of its equation, behind. */
export function withoutNumbers(text: string, whole: Span): Span {
  let span = trimmed(text, whole);
  const first = NUMBER.exec(text.slice(span.start, span.end))?.[0];
  if (first) span = trimmed(text, { start: span.start + first.length, end: span.end });
  const last = EQUATION_NUMBER.exec(text.slice(Math.max(span.start, span.end - REACH), span.end));
  if (!last) return span;
  const rest = trimmed(text, { start: span.start, end: span.end - last[0].length });
  return rest.end === rest.start || "=^*".includes(text[rest.end - 1]) ? span : rest;
}

/** Whether `text` is no more than the label of an item or an equation, such as `(ii)`. */
export function isLettering(text: string): boolean {
  return FIRST_LETTERING.exec(`${text} <`)?.[0].length === text.length + 1;
}

/**
 * A bare relation without the labels and words that a paper puts before and after it. All of those
 * could be letters, so `onDoubt` hears of each.
 */
export function withoutRemarks(text: string, whole: Span, onDoubt: OnDoubt): Span {
  let span = whole;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { start, end } = span;
    const relation = text.slice(start, end);
    // Factors that are only spaced or multiplied leave no room for a remark.
    if (!/[([,.:)…-]|\p{L}\p{L}\s+[^\s=]|[^\s=]\s+\p{L}\p{L}|∀/u.test(relation)) break;
    const last = relation.length - remarkAfter(relation, onDoubt);
    const first = remarkBefore(relation.slice(0, last), onDoubt);
    if (first === 0 && last === relation.length) break;
    for (const remark of [relation.slice(0, first), relation.slice(last)]) {
      if (remark) onDoubt?.({ kind: "remark", text: remark.replace(/^[\s,.;]+/, "").trim() });
    }
    span = withoutNumbers(text, { start: start + first, end: start + last });
  }
  return span;
}

/** The length of the label or the words with which `relation` starts. */
function remarkBefore(relation: string, onDoubt: OnDoubt): number {
  const lhs = relation.slice(0, Math.min(Math.max(0, relation.indexOf("=")), REACH));
  const link = [...lhs.matchAll(/(?<![^\s(])(\p{L}[\p{L}.,:]*)\s+(?=\S)/gu)].findLast(
    ({ 0: { length }, 1: word, index }) => leadsAway(word, relation.slice(index + length)),
  );
  if (link) return link.index + link[0].length;
  const heading = HEADING.exec(lhs)?.[0];
  if (heading && hasNewLetter(heading, relation.slice(heading.length))) return heading.length;
  const label = FIRST_LETTERING.exec(relation);
  if (!label) return 0;
  const [{ length }, bracketed, bare] = label;
  return isFactor(label[0], bracketed ?? bare, relation.slice(length), true, onDoubt) ? 0 : length;
}

/** The length of the label or the words with which `relation` ends. */
function remarkAfter(relation: string, onDoubt: OnDoubt): number {
  const sign = relation.indexOf("=");
  if (sign < 0 || relation.includes("=", sign + 1)) return 0;
  const factor = relation.slice(sign + 1).search(/\S/);
  if (factor < 0) return 0;
  const from = Math.max(sign + factor + 2, relation.length - REACH);
  const tail = relation.slice(from);
  const before = (index: number): string => relation.slice(0, from + index);

  const link = [...tail.matchAll(/[\s,;]\(?(\p{L}[\p{L}.]*|∀)(?![^\s,:)])|\s-\s(?=\p{L})/gu)].find(
    ({ 0: { length }, 1: word, index }) =>
      word === undefined ||
      word === "∀" ||
      ((word.length > 2 || index + length < tail.length) && leadsAway(word, before(index))),
  );
  const aside = /\s\(([^()]*)\)$|…$|[,;][^()]*[∈≥≤][^()]*$/.exec(tail);
  const isAside = aside && (aside[1] === undefined || isProse(aside[1], before(aside.index)));
  const start = Math.min(link?.index ?? tail.length, isAside ? aside.index : tail.length);
  if (start < tail.length) return tail.length - start;
  const label = LAST_LETTERING.exec(tail);
  return !label || isFactor(label[0], label[1], before(label.index), false, onDoubt)
    ? 0
    : label[0].length;
}

/** Whether `word` links a formula to a sentence, and is no product of the letters in `formula`. */
function leadsAway(word: string, formula: string): boolean {
  if (!isLinkingWord(word) || /^\p{Lu}{2}/u.test(word) || /^\p{L}\.\p{L}$/u.test(word))
    return false;
  if (/^\p{L}\.\p{L}\./u.test(word)) return !isPunctuatedAlike(word, formula);
  const letters = word.match(/\p{L}/gu) ?? [];
  return letters.length > 2
    ? hasNewLetter(word, formula)
    : letters.every((letter) => !formula.includes(letter));
}

function hasNewLetter(text: string, formula: string): boolean {
  return (text.match(/\p{L}/gu) ?? []).some((letter) => !formula.includes(letter));
}

/** Whether what stands in a bracket is a condition, or has a word that `formula` could not spell. */
function isProse(text: string, formula: string): boolean {
  const runs = text.match(/[A-Za-z]{3,}/g) ?? [];
  return /[∈∀≥≤]/.test(text) || runs.some((run) => isWordLike(run) && hasNewLetter(run, formula));
}

/**
 * Whether `label`, which is `name` with its punctuation, is rather a factor of the relation. It is
 * if the `rest` writes every factor in that way. It may be if the rest has its letters, or is as
 * short as b = 1, and that is a doubt.
 */
function isFactor(
  label: string,
  name: string,
  rest: string,
  isFirst: boolean,
  onDoubt: OnDoubt,
): boolean {
  const text = label.trim();
  if (/^[^([].*\)$/.test(text)) return false;
  if (isPunctuatedAlike(text, rest)) return true;
  const mayBe =
    isFirst && [...name].length === 1
      ? /^\p{L}\s*=/u.test(rest) && !/\p{L}\p{L}/u.test(rest)
      : !hasNewLetter(name, rest);
  if (mayBe) onDoubt?.({ kind: "stray", text });
  return mayBe;
}

/** Whether `rest` has brackets round all its factors, or dots between them, as `factor` has. */
export function isPunctuatedAlike(factor: string, rest: string): boolean {
  if (/^[([{]/.test(factor)) return !/\p{L}/u.test(rest.replace(/[([{][^()[\]{}]*[)\]}]/g, ""));
  return (
    /[\p{L}\d)}⁰¹²³⁴-⁹₀-₉]\s*\.\s*[\p{L}(]/u.test(rest) && !/\p{L}[^\p{L}.=]*\p{L}/u.test(rest)
  );
}
