import { analyseCyclically } from "../../../generator/engine/structure/conjugacy/analysis.ts";
import { decideConjugacy } from "../../../generator/engine/structure/conjugacy/decide.ts";
import { monoidOf } from "../../../generator/engine/structure/conjugacy/monoid.ts";
import { reportOf, type ConjugacyReport } from "../../../generator/reports/conjugacy/report.ts";
import type { Note } from "../../../generator/engine/notation/doubts.ts";
import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { readPresentation, readWord } from "../../../generator/engine/notation/parse.ts";
import type { Presentation } from "../../../generator/engine/kernel/words/presentation.ts";
import type { Word } from "../../../generator/engine/kernel/words/word.ts";
import { analysisRows, type Row } from "../../../generator/reports/conjugacy/analysis.ts";
import { witnessNames } from "../../../generator/reports/conjugacy/doubts.ts";
import { readWords } from "../../../generator/formats/words.ts";
import { serve, type Report } from "../../worker/serve.ts";

/** There is a `report` if words were given, and there are `rows` if a complete system was found. */
export interface ConjugacyResult {
  readonly presentation: Presentation;
  readonly words: readonly Word[];
  /** What the report calls its witnesses. */
  readonly names: readonly string[];
  readonly report?: ConjugacyReport;
  readonly rows?: readonly Row[];
}

const tasks = {
  decide(
    { text, texts }: { text: string; texts: string[] },
    progress: Report,
    note: Note,
  ): ConjugacyResult {
    const presentation = readPresentation(text, note);
    if (texts.length === 1) throw new InputError("give both words, with 1 for the empty word");
    const words = texts.length > 0 ? readWords(texts, presentation.generators, readWord, note) : [];
    const monoid = monoidOf(presentation);
    progress("Seeking witnesses and invariants…");
    const [u, v] = words;
    const report =
      words.length > 0 ? reportOf(decideConjugacy(monoid, u, v), presentation) : undefined;
    progress("Reducing cyclic words…");
    const analysis = analyseCyclically(monoid, words);
    const names = witnessNames(presentation);
    return { presentation, words, names, report, rows: analysis && analysisRows(analysis) };
  },
};

export type ConjugacyTasks = typeof tasks;

serve(tasks);
