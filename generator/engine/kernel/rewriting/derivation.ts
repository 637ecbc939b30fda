import type { Word } from "../words/word.ts";
import type { Rule } from "./system.ts";

/** One use of the rule numbered `rule`, left to right if `forward`, after `position` letters. */
export interface Step {
  readonly rule: number;
  readonly position: number;
  readonly forward: boolean;
}

/** The side that `step` removes and the side that it inserts, if its rule exists. */
export function sidesOf(
  rules: readonly Rule[],
  { rule, forward }: Omit<Step, "position">,
): Rule | undefined {
  const sides: Rule | undefined = rules[rule];
  return forward ? sides : sides && [sides[1], sides[0]];
}

/** What `step` makes of `word`, if it applies. */
export function applyStep(rules: readonly Rule[], word: Word, step: Step): Word | undefined {
  const { position } = step;
  const sides = sidesOf(rules, step);
  if (!sides || !Number.isInteger(position) || position < 0 || position > word.length) {
    return undefined;
  }
  const [from, to] = sides;
  if (!word.startsWith(from, position)) return undefined;
  return word.slice(0, position) + to + word.slice(position + from.length);
}

/** The word at which a derivation ends, if all its steps apply. */
export function replay(
  rules: readonly Rule[],
  start: Word,
  steps: readonly Step[],
): Word | undefined {
  let word: Word | undefined = start;
  for (const step of steps) {
    word = applyStep(rules, word, step);
    if (word === undefined) break;
  }
  return word;
}

/** The same derivation, from its end to its start. */
export function invert(steps: readonly Step[]): Step[] {
  return steps
    .map(({ rule, position, forward }) => ({ rule, position, forward: !forward }))
    .reverse();
}
