import { showGroupWord } from "../engine/decision/groups/free-group.ts";
import { showWord } from "../engine/kernel/words/display.ts";
import type { Word } from "../engine/kernel/words/word.ts";
import {
  compareInInverseMonoid,
  INVERSE_STEPS,
  type InverseAnswer,
} from "../engine/structure/inverse/decide.ts";
import {
  readInversePresentation,
  readInverseWord,
} from "../engine/structure/inverse/presentation.ts";
import type { Site } from "../engine/structure/inverse/stephen.ts";
import { explainInverse, showInversePresentation } from "../reports/inverse.ts";
import { readWords } from "../formats/words.ts";
import { printNote } from "../runtime/notes.ts";
import { writeLine } from "../runtime/output.ts";
import { readArgument } from "./input.ts";
import { wholeNumber, MonoidsCommand } from "./command.ts";

interface Options {
  readonly json?: boolean;
  readonly maxSteps: number;
}

async function run(text: string, first: string, second: string, options: Options): Promise<void> {
  const presentation = await readArgument(text, readInversePresentation);
  const [x, y] = readWords([first, second], presentation.generators, readInverseWord, printNote);
  const answer = compareInInverseMonoid(presentation, x, y, { steps: options.maxSteps });
  const explanation = explainInverse(answer, presentation);
  if (!options.json) {
    const isShort = answer.kind === "unknown" && answer.budget === "steps";
    return writeLine(`${answer.kind}\t${explanation}${isShort ? " Raise --max-steps." : ""}`);
  }
  const { generators } = presentation;
  await writeLine(
    JSON.stringify({
      presentation: showInversePresentation(presentation),
      x: showGroupWord(x, generators),
      y: showGroupWord(y, generators),
      answer: answer.kind,
      ...evidenceOf(answer, generators),
      explanation,
    }),
  );
}

/** The evidence as fields, with its words in the reader's letters. */
function evidenceOf(answer: InverseAnswer, generators: readonly string[]): object {
  if (answer.kind === "unknown") return { budget: answer.budget, limit: answer.limit };
  const { evidence } = answer;
  const { kind: reason, ...fields } = evidence;
  const spell = (sites: readonly Site[]): object[] =>
    sites.map(({ after, path }) => ({ after, path: showGroupWord(path, generators) }));
  const show = (word: Word | null): string | null =>
    word === null ? null : showWord(word, generators);
  switch (evidence.kind) {
    case "stephen":
      return { reason, sites: evidence.sites.map(spell) };
    case "units":
    case "closed-graph":
      return { reason, ...fields, sites: spell(evidence.sites) };
    case "monoid": {
      const [lhs, rhs, start] = [evidence.lhs, evidence.rhs, evidence.start].map(show);
      return { reason, ...fields, lhs, rhs, start, ends: evidence.ends.map(show) };
    }
    default:
      return { reason, ...fields };
  }
}

export const command = new MonoidsCommand("inverse")
  .description(
    "Decide whether two words are equal in a special inverse monoid. The answer is a line that starts with equal, different or unknown.",
  )
  .argument("<presentation>", `such as "a b a^-1 b^-1 = 1"`)
  .argument("<x>", "a word, which may have inverses such as a^-1; 1 is the empty word")
  .argument("<y>", "another word")
  .option("--json", "print the answer as JSON, with its evidence")
  .option("--max-steps <n>", "steps for the search", wholeNumber(1), INVERSE_STEPS)
  .examples(
    `monoids inverse "aabbaabab = 1" "a^-1 a" 1`,
    `monoids inverse "(abcd)(acd)(ad)(abbcd)(acd) = 1" "(ad)^-1 ad" 1 --json`,
  )
  .action(run);
