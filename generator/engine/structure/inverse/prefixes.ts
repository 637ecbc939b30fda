/**
 * In the maximal group image, each vertex of a word's graph is a prefix of the word times a product
 * of prefixes of the relator. content/methods/inverse.mdx has the proof.
 */
import {
  cyclicallyReduce,
  freelyReduce,
  inverse,
  tally,
} from "../../decision/groups/free-group.ts";
import { magnusSubgroup } from "../../decision/groups/magnus.ts";
import type { Budget } from "../../kernel/budget.ts";
import type { InversePresentation, InverseWord } from "./presentation.ts";
import { submonoidOf } from "./submonoid.ts";

/** The first `length` letters of one word lead out of the graph of the other. */
export interface StrayPrefix {
  readonly word: 0 | 1;
  readonly length: number;
  /** For each generator. The relator weighs 0, and none of its prefixes weighs less. */
  readonly weights: readonly number[];
  /** The prefixes that weigh 0 can be written without this generator. With none, they are all 1. */
  readonly omitted?: number;
}

type Test = (word: InverseWord) => boolean;

const HEAVIEST = 12;

/** A prefix that shows the words to differ, because weights limit the products that it could be. */
export function findStrayPrefix(
  { generators, relator }: InversePresentation,
  words: readonly [InverseWord, InverseWord],
  isTrivial: Test,
  budget: Budget,
): StrayPrefix | undefined {
  const factors = prefixesOf(relator, budget).filter((prefix) => !isTrivial(prefix));

  function strayUnder(mayBeProduct: Test): Pick<StrayPrefix, "word" | "length"> | undefined {
    for (const word of [0, 1] as const) {
      const starts = prefixesOf(words[1 - word], budget).map(inverse);
      const length = prefixesOf(words[word], budget).findIndex(
        (prefix) => !starts.some((start) => mayBeProduct([...start, ...prefix])),
      );
      if (length >= 0) return { word, length };
    }
    return undefined;
  }

  const tried = new Set<string>();
  for (const weights of weightings(generators.length, relator, factors, budget)) {
    const light = factors.filter((factor) => weigh(factor, weights) === 0);
    if (light.length === 0) {
      // Finitely many products have each weight, so this test is exact and no other can add to it.
      const isProduct: Test = (word) => {
        budget.spend(10 + word.length);
        // Each level of the recursion holds a word, and a longer one than the last.
        budget.hold(word.length ** 2);
        const weight = weigh(word, weights);
        if (weight <= 0) return weight === 0 && isTrivial(word);
        return factors.some((factor) => isProduct([...inverse(factor), ...word]));
      };
      const stray = strayUnder(isProduct);
      return stray && { ...stray, weights };
    }
    const key = light.map(({ length }) => length).join();
    if (tried.has(key)) continue;
    tried.add(key);
    // A product of weight 0 has only light factors. If they lie in a Magnus subgroup, that is free.
    for (const x of tally(cyclicallyReduce(relator).core).keys()) {
      const express = magnusSubgroup(relator, x);
      const images = light.map((factor) => express(freelyReduce(factor), budget));
      if (!images.every((image) => image !== undefined)) continue;
      const isLightProduct = submonoidOf(images, budget);
      const stray = strayUnder((word) => {
        budget.spend(10 + word.length);
        const weight = weigh(word, weights);
        if (weight !== 0) return weight > 0;
        const image = express(freelyReduce(word), budget);
        return image !== undefined && isLightProduct(image);
      });
      if (stray) return { ...stray, weights, omitted: x - 1 };
      break;
    }
  }
  return undefined;
}

/** The weights under which the relator weighs 0 and no factor less, smallest first. */
function* weightings(
  size: number,
  relator: InverseWord,
  factors: readonly InverseWord[],
  budget: Budget,
): Generator<number[]> {
  const used = [...new Set(relator.map(Math.abs))];
  const weights = new Array<number>(size).fill(0);
  function* assign(index: number, most: number): Generator<number[]> {
    if (index === used.length) {
      budget.spend(1 + relator.length ** 2);
      const isFit = weigh(relator, weights) === 0 && factors.every((x) => weigh(x, weights) >= 0);
      if (isFit) yield [...weights];
      return;
    }
    for (let weight = -most; weight <= most; weight++) {
      weights[used[index] - 1] = weight;
      yield* assign(index + 1, most);
    }
  }
  for (let most = 1; most <= HEAVIEST; most++) yield* assign(0, most);
}

function prefixesOf(word: InverseWord, budget: Budget): InverseWord[] {
  budget.hold(word.length ** 2);
  budget.spend(word.length ** 2);
  return Array.from({ length: word.length + 1 }, (_, length) => word.slice(0, length));
}

function weigh(word: InverseWord, weights: readonly number[]): number {
  return word.reduce((sum, x) => sum + Math.sign(x) * weights[Math.abs(x) - 1], 0);
}
