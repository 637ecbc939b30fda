import type { Note } from "../../../generator/engine/notation/doubts.ts";
import { isScript } from "../../../generator/engine/notation/script.ts";
import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { readStructure } from "../../../generator/formats/hyperbolic/reader.ts";
import {
  describeSubject,
  hyperbolicReport,
  reportRows,
  subjectOfStructure,
  subjectOfText,
  wordRows,
} from "../../../generator/reports/hyperbolic.ts";
import { isStructureFile } from "../../../generator/formats/hyperbolic/sections.ts";
import { HYPERBOLIC_FILE } from "../../../generator/formats/hyperbolic/writer.ts";
import { serve, type Report } from "../../worker/serve.ts";

interface Question {
  /** A presentation or a structure file. */
  readonly text: string;
  readonly semigroup: boolean;
  /** Two words to compare; both are empty if there are none. */
  readonly words: readonly [string, string];
}

export interface Findings {
  readonly heading: string;
  readonly isAssumed: boolean;
  readonly properties: readonly (readonly string[])[];
  readonly words: readonly (readonly string[])[];
  readonly file: { readonly name: string; readonly text: string } | null;
}

export const tasks = serve({
  examine({ text, semigroup, words }: Question, report: Report, note: Note): Findings {
    const given = words.filter((word) => word.trim() !== "").length;
    if (given === 1) throw new InputError("give two words or none");
    report("Building the structure…");
    const subject =
      isStructureFile(text) && !isScript(text)
        ? subjectOfStructure(readStructure(text))
        : subjectOfText(text, semigroup, note);
    report("Running the tests…");
    const answers = hyperbolicReport(subject, given === 2 ? words : undefined, note);
    return {
      heading: describeSubject(subject),
      isAssumed: answers.assumes !== null,
      properties: reportRows(answers),
      words: wordRows(answers),
      file: subject.file ? { name: HYPERBOLIC_FILE, text: subject.file } : null,
    };
  },
});
