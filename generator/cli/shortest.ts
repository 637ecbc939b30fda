import { storedCertificates } from "../store/directory.ts";
import { DEFAULT_LIMITS } from "../engine/kernel/budget.ts";
import { showCompactly, showWord } from "../engine/kernel/words/display.ts";
import { settle } from "../engine/decision/systems/own.ts";
import { DEFAULT_EFFORT } from "../engine/decision/solve.ts";
import { shortestFinder, type Shortest } from "../engine/structure/shortest/find.ts";
import { explainShortest } from "../reports/shortest.ts";
import { writeLine } from "../runtime/output.ts";
import { presentationArgument, wordArgument } from "./input.ts";
import { wholeNumber, MonoidsCommand, type SearchOptions } from "./command.ts";

interface Options extends SearchOptions {
  readonly json?: boolean;
  readonly maxSteps: number;
}

/** A certificate and a complete system are sought only if so many steps without them do not do. */
const FIRST_STEPS = 500_000;

async function run(text: string, wordText: string, options: Options): Promise<void> {
  const presentation = await presentationArgument(text);
  const word = wordArgument(wordText, presentation);
  const search = {
    ...storedCertificates(options),
    effort: options.effort,
    patience: "brief",
  } as const;
  const steps = options.maxSteps;

  async function find(): Promise<Shortest> {
    const first = shortestFinder({ presentation })(word, { steps: Math.min(steps, FIRST_STEPS) });
    if (first.kind === "shortest" && first.derivation) return first;
    const known = await settle(presentation, search);
    return shortestFinder({ presentation, ...known })(word, { steps });
  }

  const answer = await find();
  const show = (x: string): string => showWord(x, presentation.generators);
  const least = answer.kind === "shortest" ? show(answer.word) : "unknown";
  const explanation = explainShortest(answer);
  if (!options.json) {
    const advice =
      answer.kind === "unknown" && answer.budget === "steps" ? " Raise --max-steps." : "";
    return writeLine(`${least}\t${explanation}${advice}`);
  }
  const evidence =
    answer.kind === "unknown"
      ? { length: null, budget: answer.budget, limit: answer.limit }
      : {
          length: answer.word.length,
          derivation: answer.derivation,
          reason: answer.minimality.kind,
          ...("rules" in answer.minimality && {
            rules: answer.minimality.rules.map((rule) => rule.map(show)),
          }),
        };
  const question = { presentation: showCompactly(presentation), word: show(word) };
  await writeLine(JSON.stringify({ ...question, answer: least, ...evidence, explanation }));
}

export const command = new MonoidsCommand("shortest")
  .description(
    "Find the shortlex-least word that equals a word: a shortest one, and the first of those in the order of the generators. The answer is a line that starts with that word, or with unknown.",
  )
  .argument("<presentation>", `such as "aba = bab"`)
  .argument("<word>", "a word; 1 is the empty word")
  .option("--json", "print the answer as JSON, with the whole derivation")
  .option("--max-steps <n>", "steps for the search", wholeNumber(1), DEFAULT_LIMITS.steps)
  .effortOption(DEFAULT_EFFORT)
  .freshOption()
  .storeOption()
  .examples(`monoids shortest "aba = bab" babbab`, `monoids shortest "ab = b^2a" "b^8 a^3" --json`)
  .action(run);
