import { storedCertificates } from "../store/directory.ts";
import { chainOf } from "../engine/kernel/certificate/check.ts";
import { rewritingSystemOf } from "../engine/decision/systems/use.ts";
import type { Certificate } from "../engine/kernel/certificate/format.ts";
import { DEFAULT_EFFORT, solve, type Solution } from "../engine/decision/solve.ts";
import { showPresentation, showWord } from "../engine/kernel/words/display.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { parsePresentation } from "../engine/notation/parse.ts";
import { letter } from "../engine/kernel/words/word.ts";
import { writeLine } from "../runtime/output.ts";
import { startProgress } from "../runtime/progress.ts";
import { presentationArgument } from "./input.ts";
import { MonoidsCommand } from "./command.ts";
import { searchesOption } from "./searches-option.ts";
import type { Options } from "./solve-list.ts";

async function run(words: string[], options: Options): Promise<void> {
  const isMany = options.file !== undefined || options.catalogue !== undefined;
  if (isMany === words.length > 0) {
    throw new InputError("give one of a presentation, --file and --catalogue");
  }
  // One presentation needs no catalogue and no threads, which take long to load.
  if (isMany) return (await import("./solve-list.ts")).solveList(options);
  // An unquoted "N = <a, b | ab = 1>" has two signs too, but they stand alone.
  if (words.filter((word) => /[=-]/.test(word) && /\w/.test(word)).length > 1) {
    throw new InputError("solve takes one presentation; list several in a file, with --file");
  }
  const presentation = await presentationArgument(words.join(" "));
  const progress = startProgress("Searches begun");
  const solution = await solve(presentation, {
    ...options,
    ...storedCertificates(options),
    onSearch: (name, round) => progress.advance(1, `round ${round} of ${name}`),
  });
  progress.finish();
  await writeLine(options.json ? JSON.stringify(solution) : showInFull(solution, options.effort));
}

function showInFull(solution: Solution, effort: number): string {
  const { status, presentation, label, certificate, method, effective } = solution;
  const rows = [
    ["presentation", showPresentation(parsePresentation(presentation))],
    ["label", label],
  ];
  if (certificate) {
    rows.push(...reductionRows(certificate), ["method", method], ...systemRows(certificate));
    rows.push(["effective", effective ? "yes" : "no: a theorem is cited"]);
  } else rows.push(["tried", `effort ${effort}; a higher --effort searches longer`]);
  const width = Math.max(...rows.map(([name]) => name.length));
  return [status, ...rows.map(([name, value]) => `  ${name.padEnd(width)}  ${value}`)].join("\n");
}

/** A row for each reduction, or for each run of like ones: a relation may compress 3,000 times. */
function reductionRows(certificate: Certificate): string[][] {
  const { reductions } = certificate;
  const chain = chainOf(certificate);
  let start = 0;
  return reductions.flatMap(({ kind }, i) => {
    if (reductions[i + 1]?.kind === kind) return [];
    const times = i > start ? `${i - start + 1} times, ` : "";
    start = i + 1;
    return [[kind, `${times}to ${showPresentation(chain[i + 1])}`]];
  });
}

function systemRows(certificate: Certificate): string[][] {
  const { criterion, reductions } = certificate;
  if (criterion.kind !== "complete-system") return [];
  const last = chainOf(certificate)[reductions.length];
  const { symbols, rules } = rewritingSystemOf(last, criterion);
  const show = (word: string): string => showWord(word, symbols);
  return [
    ...criterion.definitions.map((word, i) => [
      i === 0 ? "new letters" : "",
      `${show(letter(last.generators.length + i))} = ${show(word)}`,
    ]),
    ...rules.map(([lhs, rhs], i) => [i === 0 ? "rules" : "", `${show(lhs)} → ${show(rhs)}`]),
  ];
}

export const command = new MonoidsCommand("solve")
  .description("Find and check a certificate that a monoid has a decidable word problem.")
  .argument("[presentation...]", `such as "baaba = a" or "<x, y | y x^2 y x = x>"`)
  .option("--file <file>", "solve each line of a catalogue file, or - for standard input")
  .optionExcluding("--catalogue <name>", "solve each monoid of a catalogue", "file")
  .option("--json", "print a line of JSON for each, with its certificate")
  .effortOption(DEFAULT_EFFORT)
  .addOption(searchesOption())
  .option("--no-effective", "stop at a cited theorem, without seeking a decision procedure")
  .seedOption()
  .freshOption()
  .storeOption()
  .jobsOption()
  .examples(`monoids solve "baaba = a"`, "monoids solve --file mine.csv --json > verdicts.jsonl")
  .action(run);
