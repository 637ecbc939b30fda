import type { Presentation } from "../kernel/words/presentation.ts";
import { letterAt, substitute, type Word } from "../kernel/words/word.ts";
import { adianSolver } from "./adian.ts";
import { directProcedure } from "./direct.ts";
import { noAfter, type Procedure } from "./procedure.ts";

/**
 * The procedure that sends `kept` to `b` and every other letter to `a`, and asks `inner` about the
 * images. The map is a homomorphism, so a "no" carries over. After a "yes", Adian's algorithm stops
 * on the images. Its run on the words themselves maps step by step onto that run, until it meets two
 * letters that the relation cannot exchange; so it stops too (survey Theorem 3.11).
 */
export function throughTwoGenerators(
  presentation: Presentation,
  kept: Word,
  image: Presentation,
  inner: Procedure,
): Procedure {
  const images = presentation.generators.map((_, index) => (index === letterAt(kept) ? "b" : "a"));
  const down = (x: Word, y: Word): [Word, Word] => [substitute(x, images), substitute(y, images)];
  const adian = adianSolver([[presentation.lhs, presentation.rhs]]);
  const direct = directProcedure(presentation);
  return {
    compare(x, y, budget) {
      const words = down(x, y);
      const result = inner.compare(...words, budget);
      if (result.kind === "no") return noAfter("two-generators", image, words, result);
      return adian.compare(x, y, budget);
    },
    derive: direct.derive,
    divide(side, word, divisor, budget) {
      if (side === "right") return direct.divide(side, word, divisor, budget);
      const words = down(word, divisor);
      const result = inner.divide(side, ...words, budget);
      if (result.kind === "no") return noAfter("two-generators", image, words, result);
      return adian.divide(word, divisor, budget);
    },
  };
}
