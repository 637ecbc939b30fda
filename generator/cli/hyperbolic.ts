import { isScriptFile } from "../reading/script-file.ts";
import { readSingle } from "../reading/rows.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { respell } from "../engine/notation/respell.ts";
import { readStructure } from "../formats/hyperbolic/reader.ts";
import { isStructureFile } from "../formats/hyperbolic/sections.ts";
import {
  describeSubject,
  hyperbolicReport,
  reportRows,
  subjectOfStructure,
  subjectOfText,
  wordRows,
  type HyperbolicReport,
  type Subject,
} from "../reports/hyperbolic.ts";
import { printNote } from "../runtime/notes.ts";
import { writeLine } from "../runtime/output.ts";
import { warn } from "../runtime/progress.ts";
import { openTextFile } from "../runtime/text-file.ts";
import { namesFile } from "./input.ts";
import { MonoidsCommand } from "./command.ts";

interface Options {
  readonly json?: boolean;
  readonly semigroup?: boolean;
  readonly structure?: boolean;
}

export const command = new MonoidsCommand("hyperbolic")
  .description(
    "Decide from a word-hyperbolic structure whether a semigroup is a monoid, a group, commutative, " +
      "completely simple, Clifford or free. For a monoid, free means a free monoid.",
  )
  .argument("<input>", "a monoid presentation, or a structure file (- for standard input)")
  .argument("[u]", "with v, also multiply two words and test equality and Green's relations")
  .argument("[v]", "the second word")
  .option("--json", "print the answers, their reasons and the structure as JSON")
  .option("--semigroup", "read the presentation as that of a semigroup, with no identity added")
  .optionExcluding("--structure", "print only the structure file", "json")
  .examples(
    `monoids hyperbolic "ab = 1"`,
    `monoids hyperbolic "ab = 1" ba bbaa`,
    `monoids hyperbolic "ab = c" --semigroup --structure > free.whs`,
    "monoids hyperbolic free.whs --json",
  )
  .action(run);

async function run(
  input: string,
  u: string | undefined,
  v: string | undefined,
  options: Options,
): Promise<void> {
  if (u !== undefined && v === undefined) {
    throw new InputError("give two words or none, and put the presentation in quotation marks");
  }
  if (u !== undefined && options.structure) throw new InputError("--structure takes no words");
  const subject = await readSubject(input, options.semigroup ?? false);
  if (options.structure) {
    if (subject.file) return writeLine(subject.file.trimEnd());
    return warn(
      "unknown: no confluent monadic system was found, so there is no structure to print",
    );
  }
  const words = u === undefined || v === undefined ? undefined : ([u, v] as const);
  const report = hyperbolicReport(subject, words, printNote);
  await writeLine(options.json ? JSON.stringify(report) : describe(subject, report));
}

async function readSubject(input: string, semigroup: boolean): Promise<Subject> {
  // A relation has a sign between its sides, and no slash or file ending.
  const isPath =
    input === "-" ||
    namesFile(input) ||
    /^[^=>[]*(?:\/[^=>[]*|\.\w{2,5}|\.g)$/.test(respell(input));
  if (!isPath) return subjectOfText(input, semigroup, printNote);
  const file = await openTextFile(input);
  const text = file.text();
  if (isScriptFile(file) || (text.trim() !== "" && !isStructureFile(text))) {
    return readSingle(file, (line, note) => subjectOfText(line, semigroup, note));
  }
  if (semigroup) throw new InputError("--semigroup is for a presentation; a file says what it is");
  try {
    return subjectOfStructure(readStructure(text));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}, ${error.message}`) : error;
  }
}

function describe(subject: Subject, report: HyperbolicReport): string {
  const heading = describeSubject(subject);
  if (!subject.structure) return heading;
  const tables = [reportRows(report), wordRows(report)].filter((rows) => rows.length > 0);
  const lines = tables.map((rows) =>
    rows.map(([title, answer, reason = ""]) =>
      (title.padEnd(19) + `${answer} `.padEnd(9) + reason).trimEnd(),
    ),
  );
  return [heading, ...lines.map((table) => table.join("\n"))].join("\n\n");
}
