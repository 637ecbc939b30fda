import { collatzFunction, orbitOf, type CollatzFunction } from "../../engine/structure/collatz.ts";
import { showWord } from "../../engine/kernel/words/display.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { reverse, substitute, wordsUpTo, type Word } from "../../engine/kernel/words/word.ts";
import { showAffineMap } from "../../reports/collatz.ts";
import { article } from "../links.ts";
import { component, prose, type Block } from "../markup.ts";
import { word } from "../tex.ts";

/** The steps of the orbit that a page draws. */
export const SAMPLE_STEPS = 120;
const LONGEST_SAMPLE = 7;
const LONGEST_U = 40;

/** The Collatz-like function of a monadic relation, with an orbit. */
export function collatzBlocks(presentation: Presentation): Block[] {
  const map = collatzFunction(presentation);
  if (!map) return [];
  const { generators } = presentation;
  const [x, y] = [sampleWord(map), map.one].map((letters) => showWord(letters, generators));
  return [
    "### Collatz-like function",
    prose`Read ${word(map.one, generators)} as the binary digit 1 and ${word(map.zero, generators)}
    as 0${map.mirrored && ", from right to left"}. Two words are then compared by iterating
    ${article("collatz", "a function on pairs")} (x, y) of numbers. If x and y have the same parity,
    halve both and round down. If only x is even, go to (x/2, ${showAffineMap(map)}). If only y is
    even, swap them.`,
    component("Orbit", { x, y }),
  ];
}

/** A short word with a telling orbit against the digit 1: the first that loops, or else the longest. */
function sampleWord(map: CollatzFunction): Word {
  let best = { word: map.zero, steps: 0 };
  for (const digits of wordsUpTo(2, map.u.length > LONGEST_U ? 2 : LONGEST_SAMPLE)) {
    const word = substitute(map.mirrored ? reverse(digits) : digits, [map.one, map.zero]);
    const { ending, moves } = orbitOf(map, [word, map.one], SAMPLE_STEPS);
    if (ending.kind === "loop") return word;
    if (ending.kind !== "gave-up" && moves.length > best.steps)
      best = { word, steps: moves.length };
  }
  return best.word;
}
