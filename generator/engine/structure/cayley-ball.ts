import { elementRegister, type KnownMonoid } from "../decision/elements.ts";
import { within } from "../kernel/budget.ts";
import { alphabet, letter, type Word } from "../kernel/words/word.ts";

/**
 * A ball round 1 in the right Cayley graph. `[element][generator]` is the product, or -1 if that is
 * outside. Elements are numbered in the shortlex order of their least words, so 0 is the identity.
 */
export type CayleyBall = readonly (readonly number[])[];

export interface BallSize {
  readonly radius: number;
  /** The most elements at any one distance. */
  readonly sphere: number;
}

/** Some milliseconds. */
const STEPS = 300_000;

/** The largest ball within the limits. It is empty if the steps do not even place the generators. */
export function cayleyBall(monoid: KnownMonoid, limits: BallSize, steps = STEPS): CayleyBall {
  const generators = alphabet(monoid.presentation.generators.length);
  const leastOf = elementRegister(monoid);
  const numbers = new Map<Word, number>();
  const products: Word[][] = [];
  within({ steps }, (budget) => {
    // Words are met in shortlex order, so the first for each element is its least.
    let sphere = [leastOf("", budget)];
    for (let radius = 0; sphere.length > 0; radius++) {
      const rows = sphere.map((word) => generators.map((x) => leastOf(word + x, budget)));
      const next = new Set<Word>();
      for (const [i, row] of rows.entries()) {
        numbers.set(sphere[i], products.push(row) - 1);
        for (const product of row) if (product.length > radius) next.add(product);
      }
      sphere = radius < limits.radius && next.size <= limits.sphere ? [...next] : [];
    }
  });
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

/** The number of elements of each length, as far as the ball's radius. */
export function sphereSizes(ball: CayleyBall): number[] {
  const sizes: number[] = [];
  for (const { length } of leastWords(ball)) sizes[length] = (sizes[length] ?? 0) + 1;
  return sizes;
}

/** The part of `ball` that is within tighter limits. */
export function smallerBall(ball: CayleyBall, { radius, sphere }: BallSize): CayleyBall {
  let count = 0;
  for (const [length, size] of sphereSizes(ball).entries()) {
    if (length > radius || size > sphere) break;
    count += size;
  }
  return ball.slice(0, count).map((row) => row.map((to) => (to < count ? to : -1)));
}
