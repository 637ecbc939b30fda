import type { Problem } from "../../kernel/certificate/termination/problem.ts";
import { TERMINATION_LIMITS, type StepOf } from "../../kernel/certificate/termination/proof.ts";
import { reverseRules, type Rule } from "../../kernel/rewriting/system.ts";
import { alphabet, commonPrefixLength, type Word } from "../../kernel/words/word.ts";

/** Seeks a shortlex or recursive path order, read from either end, in which all rules decrease. */
export function findOrder({ size, rules }: Problem, work: number): StepOf<"order"> | undefined {
  if (size > TERMINATION_LIMITS.levels) return undefined;
  const letters = alphabet(size);
  for (const search of [shortlexLevels, pathLevels]) {
    for (const reversed of [false, true]) {
      const levels = search(letters, reversed ? reverseRules(rules) : rules, work / 2);
      if (levels) return { kind: "order", levels, ...(reversed && { reversed }) };
    }
  }
  return undefined;
}

function shortlexLevels(letters: readonly Word[], rules: readonly Rule[]): Word[] | undefined {
  if (rules.some(([lhs, rhs]) => lhs.length < rhs.length || lhs === rhs)) return undefined;
  let above = rules
    .filter(([lhs, rhs]) => lhs.length === rhs.length)
    .map((rule) => rule.map((side) => side[commonPrefixLength(...rule)]));
  let ascending = "";
  while (ascending.length < letters.length) {
    const higher = new Set(above.map(([x]) => x));
    const least = letters.find((x) => !ascending.includes(x) && !higher.has(x));
    if (!least) return undefined;
    ascending += least;
    above = above.filter(([, y]) => y !== least);
  }
  return [ascending];
}

/** Chooses letters from the top down. Each decides a comparison, or leaves one of shorter words. */
function pathLevels(
  letters: readonly Word[],
  rules: readonly Rule[],
  work: number,
): Word[] | undefined {
  const descend = (goals: readonly Rule[], remaining: readonly Word[]): Word[] | undefined => {
    if (goals.length === 0) return [...remaining];
    if (goals.some(([lhs, rhs]) => rhs.includes(lhs))) return undefined;
    const text = goals.flat().join("");
    for (const top of remaining.filter((x) => text.includes(x))) {
      if ((work -= 4 * goals.length + text.length / 4) < 0) break;
      const rest = goalsBelow(goals, top);
      const levels =
        rest &&
        descend(
          rest,
          remaining.filter((x) => x !== top),
        );
      if (levels) return [...levels, top];
    }
    return undefined;
  };
  return descend(rules, letters);
}

function goalsBelow(goals: readonly Rule[], top: Word): Rule[] | undefined {
  const rest: Rule[] = [];
  for (const [lhs, rhs] of goals) {
    const [left, right] = [lhs.split(top), rhs.split(top)];
    if (left.length < right.length) return undefined;
    if (left.length > right.length) continue;
    const first = left.findIndex((segment, i) => segment !== right[i]);
    rest.push([left[first], right[first]]);
  }
  return rest;
}
