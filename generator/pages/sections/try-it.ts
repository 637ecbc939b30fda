import { showWord } from "../../engine/kernel/words/display.ts";
import type { Entry } from "../entry.ts";
import { equalPair } from "../examples.ts";
import { component, prose } from "../markup.ts";
import type { Section } from "../section.ts";

const LONGEST_EXAMPLE = 120;

/** A form that puts questions about words to the engine, in the reader's browser. */
export function tryIt({ presentation, certificate }: Entry): Section | undefined {
  const { generators } = presentation;
  if (generators.length === 0) return undefined;
  const pair = equalPair(presentation);
  const [x, y] = (pair.join("").length > LONGEST_EXAMPLE ? ["aa", "a"] : pair).map((word) =>
    showWord(word, generators),
  );
  return {
    title: "Try it",
    blocks: [
      !certificate &&
        prose`Many pairs of words can still be settled, by a derivation or by a reason why there is
        none. For the rest the answer is “unknown”.`,
      component("TryIt", { x, y }),
    ],
  };
}
