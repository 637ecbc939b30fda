import type { Rewriter } from "../kernel/rewriting/normal-form.ts";
import { alphabet, letter, type Word } from "../kernel/words/word.ts";

/**
 * A ball round 1 in the right Cayley graph. `[element][generator]` is the product, or -1 if that is
 * outside. Elements are numbered in the shortlex order of their least words, so 0 is the identity.
 */
export type CayleyBall = readonly (readonly number[])[];

export interface BallLimits {
  readonly radius: number;
  /** The most elements at any one distance. */
  readonly sphere: number;
}

const REWRITING = { maxSteps: 100_000, maxLength: 10_000 };

/** The largest ball within the limits, on the first `size` letters; nothing if rewriting is too slow. */
export function cayleyBall(
  size: number,
  rewriter: Rewriter,
  limits: BallLimits,
): CayleyBall | undefined {
  const generators = alphabet(size);
  const numbers = new Map<Word, number>([["", 0]]);
  const products: Word[][] = [];
  let sphere = [""];
  for (let radius = 0; sphere.length > 0; radius++) {
    const next = new Set<Word>();
    for (const element of sphere) {
      const results = generators.map((x) => rewriter.normalForm(element + x, REWRITING));
      if (!results.every((result) => result.kind === "normal-form")) return undefined;
      products.push(results.map(({ word }) => word));
      for (const { word } of results) if (!numbers.has(word)) next.add(word);
    }
    sphere = radius < limits.radius && next.size <= limits.sphere ? [...next] : [];
    for (const element of sphere) numbers.set(element, numbers.size);
  }
  return products.map((row) => row.map((product) => numbers.get(product) ?? -1));
}

/** The shortlex-least word for each element of the ball. Its length is the distance from 1. */
export function leastWords(ball: CayleyBall): Word[] {
  const words = [""];
  for (const [from, row] of ball.entries()) {
    for (const [x, to] of row.entries()) if (to >= 0) words[to] ??= words[from] + letter(x);
  }
  return words;
}
