import { Exhausted, type Budget } from "../../kernel/budget.ts";
import type { RewritingSystem, Rule } from "../../kernel/rewriting/system.ts";
import { alphabet, borders, reverse, type Word } from "../../kernel/words/word.ts";
import { CyclicSearch } from "./allseq.ts";
import { itself } from "./cyclic-word.ts";
import { countDifference } from "../../decision/counts.ts";

const WEIGHT_PASSES = 100;
/** The part of the budget that the search from one word may use. */
const SHARE = 1 / 12;

/** An endless sequence of cyclical reductions from `word`, which comes back to it or grows. */
export interface Endless {
  readonly kind: "repeats" | "grows";
  readonly word: Word;
}

/**
 * Weights for the letters, none negative, that every rule lowers. A rotation keeps the weight, so
 * the system is cyclically terminating. They are sought by the perceptron's updates.
 */
export function decreasingWeights({ symbols, rules }: RewritingSystem): number[] | undefined {
  const losses = rules.map(([left, right]) => countDifference(left, right, symbols.length));
  let weights = symbols.map(() => 1);
  for (let pass = 0; pass < WEIGHT_PASSES; pass++) {
    const before = weights;
    for (const loss of losses) {
      if (loss.reduce((sum, count, i) => sum + count * weights[i], 0) > 0) continue;
      if (loss.every((count) => count <= 0)) return undefined;
      weights = weights.map((weight, i) => Math.max(0, weight + loss[i]));
    }
    if (weights === before) return weights;
  }
  return undefined;
}

/** Seeks an endless sequence from a left side, alone or with one more letter. */
export function findEndless(
  { symbols, rules }: RewritingSystem,
  budget: Budget,
): Endless | undefined {
  const pump = rules.find(
    ([left, right]) => isPump(left, right) || isPump(reverse(left), reverse(right)),
  );
  if (pump) return { kind: "grows", word: pump[0] };
  const share = budget.remaining * SHARE;
  for (const extra of ["", ...alphabet(symbols.length)]) {
    for (const [left] of rules) {
      const word = budget.attempt(share, () => repeatingWord(rules, left + extra, budget));
      if (word !== undefined && !(word instanceof Exhausted)) return { kind: "repeats", word };
    }
  }
  return undefined;
}

/** Whether the rule is `pq → qᵐp` with `m > 1`, which takes `pqⁿ` to a rotation of `pqᵐⁿ`. */
function isPump(left: Word, right: Word): boolean {
  if (right.length <= left.length) return false;
  return borders(`${left}|${right}`).some((length) => {
    const [q, power] = [left.slice(length), right.slice(0, -length)];
    return q !== "" && power === q.repeat(power.length / q.length);
  });
}

/** A word that `start` reduces to, and that reduces to one of its ancestors in the search. */
function repeatingWord(rules: readonly Rule[], start: Word, budget: Budget): Word | undefined {
  const search = new CyclicSearch(rules, itself(start), budget);
  const parents = [-1];
  for (let source = 0; !search.isFinished; source++) {
    search.expand().forEach(() => parents.push(source));
    for (let ancestor = source; ancestor >= 0; ancestor = parents[ancestor]) {
      if (search.successors[source].includes(ancestor)) return search.conjugates[ancestor].word;
    }
  }
  return undefined;
}
