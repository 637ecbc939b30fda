import { expect, test } from "vitest";
import { parsePresentation } from "../../../generator/engine/notation/parse.ts";
import { alphabet, wordsUpTo } from "../../../generator/engine/kernel/words/word.ts";
import {
  cayleyBall,
  leastWords,
  smallerBall,
  sphereSizes,
} from "../../../generator/engine/structure/cayley-ball.ts";
import { shortMonoids } from "./short.ts";

test("with a complete system or without, the ball has the right elements and edges", () => {
  for (const { label, presentation, system, reduce } of shortMonoids()) {
    const size = presentation.generators.length;
    const radius = size > 2 ? 3 : 5;
    const least = new Map();
    for (const word of wordsUpTo(size, radius))
      if (!least.has(reduce(word))) least.set(reduce(word), word);
    const [elements, words] = [[...least.keys()], [...least.values()]];
    const products = words.map((w) => alphabet(size).map((x) => elements.indexOf(reduce(w + x))));
    for (const completeSystem of [system, undefined]) {
      const ball = cayleyBall({ presentation, completeSystem }, { radius, sphere: 99 }, 1e8);
      expect(leastWords(ball), label).toEqual(words);
      expect(ball, label).toEqual(products);
    }
  }
});

test("a tighter limit gives a smaller ball, and never a wrong one", () => {
  const monoid = { presentation: parsePresentation("abbaab=1") };
  const ball = cayleyBall(monoid, { radius: 5, sphere: 99 }, 1e8);
  const radii = [0, 1_000, 10_000, 100_000].map((steps) => {
    const part = cayleyBall(monoid, { radius: 5, sphere: 99 }, steps);
    const radius = part.length === 0 ? -1 : sphereSizes(part).length - 1;
    expect(part).toEqual(smallerBall(ball, { radius, sphere: 99 }));
    return radius;
  });
  expect(new Set(radii).size).toBeGreaterThan(2);
  const limits = { radius: 5, sphere: 4 };
  expect(smallerBall(ball, limits)).toEqual(cayleyBall(monoid, limits));
});

test("the spheres of the braid monoid have Fibonacci's sizes, less one", () => {
  const ball = cayleyBall(
    { presentation: parsePresentation("aba=bab") },
    { radius: 7, sphere: 99 },
  );
  expect(sphereSizes(ball)).toEqual([1, 2, 4, 7, 12, 20, 33, 54]);
});
