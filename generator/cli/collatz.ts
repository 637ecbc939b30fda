import { numberOf, orbitOf } from "../engine/structure/collatz.ts";
import { showWord } from "../engine/kernel/words/display.ts";
import {
  DEFAULT_STEPS,
  MOST_STEPS,
  requireCollatzFunction,
  describeEnding,
} from "../reports/collatz.ts";
import { readWord } from "../engine/notation/parse.ts";
import { readWords } from "../formats/words.ts";
import { printNote } from "../runtime/notes.ts";
import { writeLine } from "../runtime/output.ts";
import { presentationArgument } from "./input.ts";
import { wholeNumber, MonoidsCommand } from "./command.ts";

/** Pairs are printed until there are this many, or they might hold this many letters. */
const [MOST_PAIRS, MOST_LETTERS] = [200, 2_000_000];

const VERDICTS = {
  equal: "equal",
  different: "different",
  loop: "different",
  "gave-up": "unknown",
};

export const command = new MonoidsCommand("collatz")
  .description(
    "Compare two words of aub = a or bua = a by the orbit of Guba's Collatz-like function, " +
      "and print its first pairs as numbers and as words.",
  )
  .argument("<presentation>", "a monoid of the shape aub = a or bua = a")
  .argument("<x>", "a word")
  .argument("<y>", "another word")
  .option("--steps <n>", "give up after this many", wholeNumber(0, MOST_STEPS), DEFAULT_STEPS)
  .examples(`monoids collatz "abaab = a" aabaab a`, `monoids collatz "aabbaab = a" aaabb a`)
  .action(run);

async function run(text: string, x: string, y: string, options: { steps: number }): Promise<void> {
  const presentation = await presentationArgument(text);
  const { generators } = presentation;
  const map = requireCollatzFunction(presentation);
  const start = readWords([x, y], generators, readWord, printNote);
  const longest = start.join("").length + MOST_PAIRS * map.u.length;
  const orbit = orbitOf(map, start, options.steps, Math.min(MOST_PAIRS, MOST_LETTERS / longest));
  await writeLine(`${VERDICTS[orbit.ending.kind]}: ${describeEnding(orbit)}`);
  for (const [step, pair] of orbit.pairs.entries()) {
    const numbers = pair.map((word) => numberOf(map, word));
    const words = pair.map((word) => showWord(word, generators));
    await writeLine([step, ...numbers, ...words].join("\t"));
  }
}
