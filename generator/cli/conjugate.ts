import { storedCertificates } from "../store/directory.ts";
import { settle } from "../engine/decision/systems/own.ts";
import { analyseCyclically } from "../engine/structure/conjugacy/analysis.ts";
import { decideConjugacy } from "../engine/structure/conjugacy/decide.ts";
import { reportOf, type ConjugacyReport } from "../reports/conjugacy/report.ts";
import { DEFAULT_EFFORT, monoidOf } from "../engine/structure/conjugacy/monoid.ts";
import { showWord } from "../engine/kernel/words/display.ts";
import { readWord } from "../engine/notation/parse.ts";
import type { Word } from "../engine/kernel/words/word.ts";
import { analysisRows } from "../reports/conjugacy/analysis.ts";
import { witnessNames } from "../reports/conjugacy/doubts.ts";
import { readWords } from "../formats/words.ts";
import { printNote } from "../runtime/notes.ts";
import { writeLine } from "../runtime/output.ts";
import { presentationArgument } from "./input.ts";
import { MonoidsCommand } from "./command.ts";

interface Options {
  json?: boolean;
  cyclic?: boolean;
  effort: number;
}

async function run(text: string, first: string, second: string, options: Options): Promise<void> {
  const presentation = await presentationArgument(text);
  const [u, v] = readWords([first, second], presentation.generators, readWord, printNote);
  const { effort, cyclic } = options;
  const own = cyclic ? await settle(presentation, { effort, ...storedCertificates() }) : undefined;
  const monoid = monoidOf(presentation, effort, own);
  const report = reportOf(decideConjugacy(monoid, u, v), presentation);
  const show = (word: Word | null): string | null =>
    word === null ? null : showWord(word, presentation.generators);
  const shown = { ...report, x: show(report.x), y: show(report.y) };
  if (options.json) return writeLine(JSON.stringify(shown));

  await writeLine(lineOf(shown, "conjugate", witnessNames(presentation)));
  await writeLine(lineOf(shown, "transposed", witnessNames(presentation)));
  if (!cyclic) return;
  const analysis = analyseCyclically(monoid, [u, v]);
  await writeLine("");
  if (!analysis) return writeLine("No complete system was found. Raise --effort.");
  for (const [heading, content] of analysisRows(analysis)) {
    await writeLine(`${heading}: ${content}`);
  }
}

function lineOf(
  report: ConjugacyReport,
  question: "conjugate" | "transposed",
  [x, y]: string[],
): string {
  const reason = report.reasons[question];
  if (report[question] === null) return `unknown whether ${question}\t${reason} Raise --effort.`;
  if (!report[question]) return `not ${question}\t${reason}`;
  return `${question}\t${x} = ${report.x}, ${y} = ${report.y}. ${reason}`;
}

export const command = new MonoidsCommand("conjugate")
  .description(
    "Decide whether two words are conjugate (Ux = xV and yU = Vy) and whether they are transposed (U = xy and V = yx).",
  )
  .argument("<presentation>", `such as "aba = bab"`)
  .argument("<U>", "a word; 1 is the empty word")
  .argument("<V>", "another word")
  .option("--json", "print {conjugate, transposed, x, y, reasons}")
  .optionExcluding("--cyclic", "also print how a complete system reduces cyclic words", "json")
  .effortOption(DEFAULT_EFFORT)
  .examples(`monoids conjugate "aba = bab" a b`, `monoids conjugate "ab = 1" bbaa ba --cyclic`)
  .action(run);
