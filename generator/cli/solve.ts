import { Command, Option } from "commander";
import { loadCatalogue } from "../catalogue/catalogue.ts";
import { readListings } from "../catalogue/file.ts";
import { storedCertificates } from "../catalogue/store/directory.ts";
import { chainOf } from "../engine/kernel/certificate/check.ts";
import { rewritingSystemOf } from "../engine/kernel/certificate/complete-system-use.ts";
import type { Certificate } from "../engine/kernel/certificate/format.ts";
import { DEFAULT_EFFORT, solve, type SearchName, type Solution } from "../engine/search/solve.ts";
import { showPresentation, showWord } from "../engine/kernel/words/display.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { parsePresentation } from "../engine/kernel/words/parse.ts";
import { letter } from "../engine/kernel/words/word.ts";
import { writeLine } from "../runtime/output.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { showCount, startProgress } from "../runtime/progress.ts";
import { openTextFile } from "../runtime/text-file.ts";
import { presentationArgument } from "./input.ts";
import {
  effortOption,
  examples,
  freshOption,
  jobsOption,
  seedOption,
  storeOption,
} from "./options.ts";
import { searchesOption } from "./searches-option.ts";

interface Options {
  file?: string;
  catalogue?: string;
  json?: boolean;
  effort: number;
  effective: boolean;
  searches?: SearchName[];
  seed?: string;
  fresh?: boolean;
  store?: string;
  jobs?: number;
}

async function run(words: string[], options: Options): Promise<void> {
  const isMany = options.file !== undefined || options.catalogue !== undefined;
  if (isMany === words.length > 0) {
    throw new InputError("give one of a presentation, --file and --catalogue");
  }
  if (isMany) return solveMany(await presentationsOf(options), options);
  // An unquoted "N = <a, b | ab = 1>" has two signs too, but they stand alone.
  if (words.filter((word) => /[=-]/.test(word) && /\w/.test(word)).length > 1) {
    throw new InputError("solve takes one presentation; list several in a file, with --file");
  }
  const presentation = presentationArgument(words.join(" "));
  const progress = startProgress("Searches begun");
  const solution = await solve(presentation, {
    ...options,
    ...storedCertificates(options),
    onSearch: (name, round) => progress.advance(1, `round ${round} of ${name}`),
  });
  progress.finish();
  await writeLine(options.json ? JSON.stringify(solution) : showInFull(solution, options.effort));
}

/** The whole file is read first, so that a bad line is named before anything is printed. */
async function presentationsOf(options: Options): Promise<readonly string[]> {
  const { file = "", catalogue, jobs } = options;
  if (catalogue !== undefined) return (await loadCatalogue(catalogue, options)).labels;
  const texts = [];
  for await (const { mention } of readListings(await openTextFile(file), jobs)) {
    texts.push(mention.presentation);
  }
  return texts;
}

async function solveMany(texts: readonly string[], options: Options): Promise<void> {
  const progress = startProgress("Solving", texts.length);
  const results = runTask(solveTask, texts, { context: options, jobs: options.jobs });
  let unsolved = 0;
  for await (const { line, status } of results) {
    await writeLine(line);
    progress.advance(1, status === "unsolved" ? `${showCount(++unsolved)} unsolved` : undefined);
  }
  progress.finish();
}

export const solveTask = defineTask(
  import.meta.url,
  "solveTask",
  async (text: string, options: Options) => {
    const stored = storedCertificates(options);
    const solution = await solve(parsePresentation(text), { ...options, ...stored });
    const { status } = solution;
    return { status, line: options.json ? JSON.stringify(solution) : showInBrief(solution) };
  },
);

function showInBrief({ status, presentation, method, effective }: Solution): string {
  const reason = method === null ? [] : [method, ...(effective ? [] : ["not effective"])];
  return [status, presentation, ...reason].join("\t");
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

export const command = new Command("solve")
  .description("Find and check a certificate that a monoid has a decidable word problem.")
  .argument("[presentation...]", `such as "baaba = a" or "<x, y | y x^2 y x = x>"`)
  .option("--file <file>", "solve each line of a catalogue file, or - for standard input")
  .addOption(new Option("--catalogue <name>", "solve each monoid of a catalogue").conflicts("file"))
  .option("--json", "print a line of JSON for each, with its certificate")
  .addOption(effortOption(DEFAULT_EFFORT))
  .addOption(searchesOption())
  .option("--no-effective", "stop at a cited theorem, without seeking a decision procedure")
  .addOption(seedOption())
  .addOption(freshOption())
  .addOption(storeOption())
  .addOption(jobsOption())
  .addHelpText(
    "after",
    examples(`monoids solve "baaba = a"`, "monoids solve --file mine.csv --json > verdicts.jsonl"),
  )
  .action(run);
