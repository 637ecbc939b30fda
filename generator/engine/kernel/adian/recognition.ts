import type { RewritingSystem, Rule } from "../rewriting/system.ts";
import { isLeftCycleFree, presentationOf, type Presentation } from "../words/presentation.ts";
import { alphabet, letter, substitute, type Word } from "../words/word.ts";
import { adianSystem } from "./system.ts";

/** Says that a system is Adian's for `presentation` once its letter `i` is renamed `letters[i]`. */
export interface Recognition {
  readonly presentation: Presentation;
  readonly letters: Word;
}

/** Whether the renaming sends every one of `rules` to a rule of Adian's system. */
export function mapsIntoAdianSystem(
  rules: readonly Rule[],
  { presentation, letters }: Recognition,
): boolean {
  const known = new Set(adianSystem(presentation).rules.map((rule) => rule.join(" ")));
  return rules.every((rule) => known.has(rule.map((side) => substitute(side, letters)).join(" ")));
}

/** Recognises Adian's system of two generators, whatever its symbols and the order of its rules. */
export function recogniseAdianSystem({ symbols, rules }: RewritingSystem): Recognition | undefined {
  // The two rules with one letter on the left replace a side of the relation by the other.
  const replacements = rules.filter(([lhs]) => lhs.length === 1);
  if (replacements.length !== 2) return undefined;
  const sides = replacements.map(([, side]) => side).sort();
  const images = new Map(sides.map((side, index) => [side[0], letter(index)]));
  const [rhs, lhs] = sides.map((side) => Array.from(side, (x) => images.get(x) ?? "?").join(""));
  const presentation = presentationOf(lhs, rhs, 2);
  if ((lhs + rhs).includes("?") || !isLeftCycleFree(presentation)) return undefined;
  if (rules.length !== 2 * (lhs.length + rhs.length - 1)) return undefined;

  // From there, each prefix's symbol is the one that a rule turns into the next longer prefix's.
  const model = adianSystem(presentation).rules;
  const sourceIn = (system: readonly Rule[]): Map<Word, Word> =>
    new Map(system.filter(([l]) => l.length === 2).map(([l, r]) => [r, l[0]]));
  const [source, modelSource] = [sourceIn(rules), sourceIn(model)];
  for (const [last, side] of replacements) {
    let q: Word | undefined = last;
    let image = model.find(([l, r]) => l.length === 1 && r[0] === images.get(side[0]))?.[0];
    for (; q && image; q = source.get(q), image = modelSource.get(image)) images.set(q, image);
  }
  const letters = alphabet(symbols.length).map((x) => images.get(x) ?? "a");
  const recognition = { presentation, letters: letters.join("") };
  return mapsIntoAdianSystem(rules, recognition) ? recognition : undefined;
}
