import { InputError } from "../kernel/words/input-error.ts";
import { LIMITS, refuseOver } from "../kernel/words/limits.ts";
import { quote } from "./quote.ts";

/** How generators are written in a text. */
export type Naming =
  | {
      readonly kind: "listed";
      readonly generators: readonly string[];
      /** The generator for each way to write one, and "" for each name of the empty word. */
      readonly spellings: ReadonlyMap<string, string>;
    }
  | { readonly kind: "letters" | "indexed" | "dotted"; readonly hasEpsilon?: boolean };

/** A generator's name where none are listed: `x`, `x_1` or `x[1]`; also `x1` or `_g1`; or only `F.1`. */
export const UNLISTED_NAME = {
  letters: /\p{L}\p{M}*(?:_\d+|[₀-₉]+|\[\d+\])?/uy,
  indexed: /_\p{L}\d+|\p{L}\p{M}*(?:_?\d+|[₀-₉]+|\[\d+\])?/uy,
  dotted: /\p{L}+\.\d+/uy,
};

/** A digit string that is 0 or 1; one with a power; a letter with digits twice; kbmag's `_g2`. */
const SIGN_OF_INDICES =
  /\p{L}\p{M}*(?:0*[01](?!\d)|\d+\s*(?:\^|\*\*|[⁻⁰¹²³⁴-⁹]))|(\p{L}\p{M}*)\d+[\s*.]*\1\d|(?<![\p{L}\d])_\p{L}\d/u;

const DOTTED = /(?<!\p{L})(\p{L}+)\.\d+/gu;

/** Swift's products: capitalised names joined by dots. `Self` has become an empty bracket. */
const PATHS = /^(?:(?:[A-Z]\w*|\(\.\.\))(?:[.=]|$))+$/;

/** How GAP, kbmag, Magma, OSCAR, Swift and books write the empty word. */
const EMPTY_WORD =
  /IdWord|(?<!\p{L})(?:(?:(?:[Oo]ne|[Ii]dentity) ?\( *\w+|[Ii]d ?\( *[A-Z]\w*) *\)|(?:the )?empty (?:word|string)|Self(?![\p{L}\d])|[A-Z]\w{0,30} ?! ?1(?!\d))|(?<![\p{L}\d_^])1_\p{L}/gu;

/** The naming of a relation whose generators are not listed. In GAP, digits are never exponents. */
export function namingIn(sides: readonly string[], isGap: boolean): Naming {
  const relation = sides.join("=");
  // Among Greek letters, ε in a product is one of them.
  const hasEpsilon = sides.some(hasEpsilonInProduct) && !/[A-Za-z]/.test(relation);
  if (relation.includes(".") && PATHS.test(relation)) {
    // In Ab.Ba, each capital is more likely an inverse than an initial.
    const isLong = relation.match(/[a-z]/g)?.some((x) => !relation.includes(x.toUpperCase()));
    if (isLong) return listed([...new Set(relation.match(/\w+/g))]);
  }
  if (!/\d/.test(relation)) return { kind: "letters", hasEpsilon };
  if (isDotted(relation)) return { kind: "dotted" };
  return { kind: isGap || SIGN_OF_INDICES.test(relation) ? "indexed" : "letters", hasEpsilon };
}

/** Whether `side` has an ε without an index, and more than that. */
export function hasEpsilonInProduct(side: string): boolean {
  return /ε(?![_₀-₉\p{M}]|[01])/u.test(side) && !/^[\s([{]*ε[\s)\]}]*$/.test(side);
}

/** Whether every letter belongs to a name such as `F.2`. Alone, `ab.1` is a product. */
function isDotted(relation: string): boolean {
  const uses = [...relation.matchAll(DOTTED)];
  if (new Set(uses.map(([, stem]) => stem)).size !== 1) return false;
  if (uses.length === 1 && /\.1(?![\d^])/.test(relation)) return false;
  return !/(?!ε)\p{L}/u.test(relation.replace(DOTTED, ""));
}

/** The name of the generator that is written `F.1`, `_g1` or `x[1]`: `F1`, `g1` or `x_1`. */
export function plainName(spelling: string): string {
  if (spelling.length === 1) return spelling;
  return spelling.replace(/^_(?=\p{L}+\d+$)|\.(?=\d+$)/u, "").replace(/\[(\d+)\]$/, "_$1");
}

/** These generators, each also in any other way to write its index that can mean nothing else. */
export function listed(generators: readonly string[]): Naming & { kind: "listed" } {
  const spellings = new Map(generators.map((name) => [name, name]));
  const names = new Set(generators);
  const endsInName = (text: string): boolean =>
    Array.from(text).some((_, i) => names.has(text.slice(i)));
  const shared = new Set<string>();
  for (const name of generators) {
    const [, stem, index] = /^(\p{L}{1,30})_?(\d+|[₀-₉]+)$/u.exec(name) ?? [];
    if (!stem) continue;
    const digits = index.normalize("NFKC");
    const subscript = digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
    const others = [
      stem + subscript,
      `${stem}[${digits}]`,
      ...(endsInName(`${stem}_`) ? [] : [`${stem}_${digits}`]),
      ...(endsInName(stem) ? [] : [stem + digits, `${stem}.${digits}`, `_${stem}${digits}`]),
    ];
    for (const other of others.filter((spelling) => !names.has(spelling))) {
      if (spellings.has(other)) shared.add(other);
      spellings.set(other, name);
    }
  }
  for (const spelling of shared) spellings.delete(spelling);
  return { kind: "listed", generators, spellings };
}

/** The names in a list of generators that lies from `start` to `end`. */
export function readGenerators(text: string, start: number, end: number): string[] {
  const names = new Set<string>();
  const list = text.slice(start, end).replace(/^(\s*)\{([^{}]*)\}\s*$/, "$1 $2");
  for (const { 0: spelling, index } of list.matchAll(/[^\s,;]+/g)) {
    const [name, place] = [plainName(spelling), start + index];
    const cause = "cannot name a generator; use letters, then digits";
    if (!isName(name)) throw new InputError(`${quote(name)} ${cause}`, place);
    if (names.has(name)) throw new InputError(`the generator "${name}" is listed twice`, place);
    names.add(name);
    refuseOver(LIMITS.generators, names.size, "generators");
  }
  return [...names];
}

/** Whether a list of generators may hold this name. */
export function isName(name: string): boolean {
  return /^\p{L}[\p{L}\p{M}\d_₀-₉]*$/u.test(name);
}

/** `text` with an empty bracket as long for each name of the empty word that `generators` do not spell. */
export function withoutEmptyWords(text: string, generators: readonly string[] = []): string {
  return text.replace(EMPTY_WORD, (match) =>
    match.match(/\p{L}+/gu)?.every((run) => spells(generators, run)) && !/[!_]/.test(match)
      ? match
      : `${"(".padEnd(match.length - 1, ".")})`,
  );
}

/** Whether `text` is a product of the generators, or a part of the name of one. */
export function spells(generators: readonly string[], text: string): boolean {
  if (generators.some((name) => name.includes(text))) return true;
  const ends = new Set([0]);
  for (const at of ends) {
    for (const name of generators) if (text.startsWith(name, at)) ends.add(at + name.length);
  }
  return ends.has(text.length);
}
