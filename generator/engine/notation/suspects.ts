import { IDENTITY_NAME, type Doubt } from "./doubts.ts";
import { foreignLetters, isLinkingWord, isWordLike, proseIn, stretchesIn } from "./prose.ts";
import { isPunctuatedAlike } from "./remarks.ts";

/** Cyrillic and Greek letters, and the Latin letters that they look like. */
const [FOREIGN, LATIN] = ["асеорхуο", "aceopxyo"];

const FIRST_ODD = /^[([{]+([\p{L}\d. ]+)[)\]}]+(?=\s*[\p{L}(])|^(?:\p{L}{1,4}\.)+(?=\s|\p{L}{2})/u;
const LAST_ODD = /(?<=[^\s*([{^_]\s*)[([{]+([\p{L}\d. ]+)[)\]}]+$|(?<=\s)\p{L}(?:\.\p{L})+$/u;

/** Two words of a title that a hyphen joins have more different letters than this. */
const MOST_LETTERS_ROUND_DASH = 3;
/** A relation with more runs of letters than this is searched for words only near its ends. */
const MOST_RUNS = 24;

/**
 * What may not be meant as generators, in a relation that lists none. Its sides are given as trimmed
 * text. A piece that is suspect on several counts is named once.
 */
export function suspectsIn(
  sides: readonly string[],
  generators: readonly string[],
  isLabel: boolean,
): (Doubt | undefined)[] {
  const cited = /(\p{L})\[\d+\]$/u.exec(sides[1].slice(-20));
  if (cited && generators.includes(cited[1])) return [{ kind: "word", text: cited[0] }];
  const twins = lookAlikes(generators);
  const isTidy = /^[a-z]*$/.test(sides.join("")) && stretchesIn(generators.join("")) === 1;
  const letters =
    loneIdentity(sides) ??
    (isLabel ? hyphenation(generators) : undefined) ??
    (isTidy
      ? undefined
      : (word(sides) ??
        parameter(sides, generators) ??
        oddEnd(sides) ??
        setApart(sides) ??
        (twins ? undefined : strayLetter(sides))));
  return [epsilonAmongGreek(sides, generators.join("")), letters, twins, doubtfulIndex(generators)];
}

/** What may not be meant as one generator, in a list of them. `used` are those of the relation. */
export function suspectName(
  generators: readonly string[],
  used: ReadonlySet<string>,
  isEnclosed: boolean,
): Doubt | undefined {
  const text = generators.find((name) => {
    if (!/^\p{L}{2,}$/u.test(name)) return false;
    if (generators.length === 1 && "abcdef stuvwxyz".includes(name)) return true;
    return !used.has(name) && (!isEnclosed || isLinkingWord(name));
  });
  return text === undefined ? undefined : { kind: "name", text };
}

function epsilonAmongGreek(sides: readonly string[], names: string): Doubt | undefined {
  if (/ε(?![_₀-₉\d\p{M}])/u.test(names)) return { kind: "identity", text: "ε" };
  const isEmpty = sides.some((side) => /^[\s([{]*ε[\s)\]}]*$/.test(side));
  return isEmpty && /[α-ωΑ-Ω]/.test(names) ? { kind: "epsilon", text: "ε" } : undefined;
}

/** A side such as `e`, unless the other side uses its letters as generators. */
function loneIdentity(sides: readonly string[]): Doubt | undefined {
  const text = sides.find(
    (side, i) =>
      (IDENTITY_NAME.test(side) || /^1\p{L}$/u.test(side)) &&
      [...side].some((x) => !sides[1 - i].includes(x)),
  );
  return text === undefined ? undefined : { kind: "identity", text };
}

/** A label with letters that no label has, such as `well-known` or `bs-1`. */
function hyphenation(generators: readonly string[]): Doubt | undefined {
  const letters = generators.map((name) => name[0]).join("");
  if (/^[a-d]*$/.test(letters)) return undefined;
  const isTidy = generators.length <= MOST_LETTERS_ROUND_DASH && stretchesIn(letters) === 1;
  return isTidy ? undefined : { kind: "dash", text: "-" };
}

/** A run of letters that is a word, or has little in common with the rest of the relation. */
function word(sides: readonly string[]): Doubt | undefined {
  const relation = sides.join("=").normalize("NFD").replace(/\p{M}/gu, "");
  const runs = [...relation.matchAll(/\p{L}{2,}/gu)];
  runs.splice(MOST_RUNS / 2, runs.length - MOST_RUNS);
  const found = runs.find(({ 0: run, index }) => {
    if (/^[a-d]+$/.test(run)) return false;
    const [before, after] = [relation.slice(0, index), relation.slice(index + run.length)];
    const isApart = /[\s.]/.test(before.slice(-1) + after.slice(0, 1));
    if (isApart && isLinkingWord(run)) return true;
    const foreign = foreignLetters(run, before + after).join("");
    if (foreign === "") return false;
    if (run.length > 2 && isWordLike(run)) return true;
    if (!/\p{L}/u.test(before + after)) return false;
    // An "a" says nothing, since most products have one.
    const hasVowel = /[eiou]/i.test(foreign);
    const isScattered = stretchesIn(run) > 1;
    if (run.length > 2 && foreign.length > 1 && hasVowel && (isScattered || isApart)) return true;
    return isApart && isScattered && (hasVowel || foreign.length > 1 || /\p{Lu}/u.test(foreign));
  });
  const text = sides.map(proseIn).find(Boolean) ?? found?.[0];
  return text === undefined ? undefined : { kind: "word", text };
}

/** One capital or letter of another script among small letters, at an end or just after the sign. */
function strayLetter([lhs, rhs]: readonly string[]): Doubt | undefined {
  const relation = `${lhs}=${rhs}`;
  const odd = relation.normalize("NFD").match(/(?![a-z]|(?=\p{Ll})\p{Script=Greek})\p{L}/gu);
  if (odd?.length !== 1 || !relation.includes(odd[0]) || !/[a-zα-ω]/.test(relation))
    return undefined;
  const [text] = odd;
  const side = lhs.includes(text) ? lhs : rhs;
  const [before, after] = side.split(text);
  const [isFirst, isLast] = [before, after].map((part) => !/\p{L}/u.test(part));
  if (isFirst === isLast || (isLast && side === lhs)) return undefined;
  const isApart = /\s/.test(isFirst ? after : before);
  const isForeign = foreignLetters(text.toLowerCase(), relation.replace(text, "")).length > 0;
  return isApart || isForeign ? { kind: "stray", text } : undefined;
}

/** An end of the relation whose brackets or dots do nothing there, as those of a label would not. */
function oddEnd([lhs, rhs]: readonly string[]): Doubt | undefined {
  const end = [FIRST_ODD.exec(lhs), LAST_ODD.exec(rhs.slice(-40))].find((match, side) => {
    if (!match) return false;
    const [text, inside] = match;
    const rest =
      side === 0 ? `${lhs.slice(text.length)}=${rhs}` : `${lhs}=${rhs.slice(0, -text.length)}`;
    if (isPunctuatedAlike(text, rest)) return false;
    if (inside === undefined || /^(?:\p{L}|[ivx]+|[IVX]+|[A-Z]+\.?\d+)$/u.test(inside)) return true;
    return foreignLetters(inside.replace(/\P{L}/gu, ""), rest).length > 0;
  });
  return end ? { kind: "stray", text: end[0] } : undefined;
}

/** What a tab or a wide space parts from the rest, as it would a cell, unless it parts every factor. */
function setApart(sides: readonly string[]): Doubt | undefined {
  const [left, right] = sides.map((side) => side.split(/\s{3,}|[\t\n\u2003]\s?/));
  const cells = [...left, ...right];
  const isEven = cells.length > 3 && cells.every((cell) => !/\p{L}.*\p{L}/u.test(cell));
  if (cells.length === 2 || isEven) return undefined;
  return { kind: "stray", text: (left.length > 1 ? left[0] : right[right.length - 1]).trim() };
}

/** A letter such as the `n` of `abn = ba`, which is what a PDF makes of a power or an index. */
function parameter(sides: readonly string[], generators: readonly string[]): Doubt | undefined {
  const text = generators.find(
    (name) =>
      /^[i-npq]$/.test(name) &&
      !sides.some((side) => new RegExp(`(?:^|[(*.]|${name})\\s*${name}`).test(side)),
  );
  const others = generators.filter((name) => !/^[i-npq]$/.test(name));
  if (text === undefined || others.length === 0 || /[f-hor]/.test(others.join("")))
    return undefined;
  return { kind: "parameter", text };
}

function lookAlikes(generators: readonly string[]): Doubt | undefined {
  const seen = new Map<string, string>();
  for (const name of generators) {
    const look = /^[a-z]$/.test(name) ? name : lookOf(name);
    const text = seen.get(look);
    if (text !== undefined) return { kind: "twin", text, other: name };
    seen.set(look, name);
  }
  return undefined;
}

/** A bar, hat, tilde, dot or check is put there to make another letter, and so it counts. */
function lookOf(name: string): string {
  const bare = name.normalize("NFKD").replace(/(?![\u0302-\u0305]|\u0307|\u030c)[\p{M}_]/gu, "");
  return Array.from(bare.toLowerCase(), (x) => LATIN[FOREIGN.indexOf(x)] ?? x).join("");
}

/** A letter both with an index and without, as in `a1b = ba`, or what a PDF makes of x₁²: `x21`. */
function doubtfulIndex(generators: readonly string[]): Doubt | undefined {
  for (const text of generators) {
    const [, other, digits] = /^(\p{L})(\d+)$/u.exec(text) ?? [];
    if (generators.includes(other)) return { kind: "index", text, other };
    if (/^(?:[2-9]\d|\d[2-9])$/.test(digits) && Number(digits) > generators.length) {
      return { kind: "digits", text, other };
    }
  }
  return undefined;
}
