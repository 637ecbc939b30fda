import solverUrl from "highs/runtime?url";
import { settle } from "../../../generator/engine/decision/systems/own.ts";
import { labelOf } from "../../../generator/engine/kernel/words/label.ts";
import { setLinearSolverUrl } from "../../../generator/engine/search/windows/linear-programme.ts";
import { searchFor } from "../../../generator/properties/facts.ts";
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
import { siteStore } from "../../worker/site-store.ts";

/** There is a `report` if words were given, and there are `rows` if a complete system was found. */
export interface ConjugacyResult {
  readonly presentation: Presentation;
  readonly words: readonly Word[];
  /** What the report calls its witnesses. */
  readonly names: readonly string[];
  readonly report?: ConjugacyReport;
  readonly rows?: readonly Row[];
}

export const tasks = serve({
  async decide(
    { text, texts }: { text: string; texts: string[] },
    progress: Report,
    note: Note,
  ): Promise<ConjugacyResult> {
    const presentation = readPresentation(text, note);
    if (texts.length === 1) throw new InputError("give both words, with 1 for the empty word");
    const words = texts.length > 0 ? readWords(texts, presentation.generators, readWord, note) : [];
    progress("Seeking a complete system…");
    const search = await searchFor(labelOf(presentation), { store: siteStore() });
    const own = await settle(presentation, { ...search, patience: "moderate" });
    const monoid = monoidOf(presentation, undefined, own);
    progress("Seeking witnesses and invariants…");
    const [u, v] = words;
    const report =
      words.length > 0 ? reportOf(decideConjugacy(monoid, u, v), presentation) : undefined;
    progress("Reducing cyclic words…");
    const analysis = analyseCyclically(monoid, words);
    const names = witnessNames(presentation);
    return { presentation, words, names, report, rows: analysis && analysisRows(analysis) };
  },
});

setLinearSolverUrl(solverUrl);
