/** Words that lead up to a formula, or on from one. None is spelt with a to e alone. */
const LINKING_WORDS = new Set(
  (
    "all also and any are as assume at because but by consider defined defining does eq equation every " +
    "for from get given gives has have hence here hold holds identity if iff implies in is it let mod " +
    "modulo monoid namely not now obtain of on or over relation relations rule satisfies satisfying " +
    "say see since so such suppose take that the then therefore thus to under use via we when whence " +
    "where whereas which while with cf etc i.e e.g s.t resp viz"
  ).split(" "),
);

const SHORT_NAMES = /^(?:bar|eps|foo|gen|inv|mon|one)$/i;

/** Whether English puts this word next to a formula, as it does "where" and "in". */
export function isLinkingWord(word: string): boolean {
  return LINKING_WORDS.has(word.toLowerCase().replace(/[.,:]+$/, ""));
}

/** A run of letters that stands apart from others in `side`, and is more like a word than a product. */
export function proseIn(side: string): string | undefined {
  if (!/[\p{L}\d)\]][\s*.]+[\p{L}(]/u.test(side)) return undefined;
  return side.match(/[A-Za-z]{3,}/g)?.find(isWordLike);
}

/** Whether a run of three letters or more is a word, whatever stands round it. */
export function isWordLike(run: string): boolean {
  if (SHORT_NAMES.test(run) || isLinkingWord(run)) return true;
  // The letters of a product come from one or two stretches of the alphabet, as in abxy.
  return run.length > 3 && /[aeiou]/i.test(run) && stretchesIn(run.toLowerCase()) > 2;
}

/** Into how many stretches of the alphabet the letters fall. A stretch may skip single letters. */
export function stretchesIn(letters: string): number {
  const codes = Array.from(new Set(letters), codeOf).sort((m, n) => m - n);
  return codes.filter((code, i) => i === 0 || code - codes[i - 1] > 2).length;
}

/** The letters of `run` that lie in no stretch of the alphabet with a letter of `others`. */
export function foreignLetters(run: string, others: string): string[] {
  const near = new Set(Array.from(new Set(others.match(/\p{L}/gu)), codeOf));
  const own = new Set(Array.from(run, codeOf));
  for (const code of near) {
    for (let step = -2; step <= 2; step++) if (own.delete(code + step)) near.add(code + step);
  }
  return Array.from(own, (code) => String.fromCodePoint(code));
}

function codeOf(letter: string): number {
  return letter.codePointAt(0) ?? 0;
}
