import type { ConjugacyReport } from "../../../generator/reports/conjugacy/report.ts";
import type { Word } from "../../../generator/engine/kernel/words/word.ts";
import { element } from "../../element.ts";
import { figure } from "../../../generator/reports/count.ts";
import { presentationHtml, wordHtml } from "../../word-html.ts";
import { note, resultBox } from "../answer-parts.ts";
import { startTool } from "../linked-form.ts";
import type { tasks, ConjugacyResult } from "./conjugacy.worker.ts";
import ConjugacyWorker from "./conjugacy.worker.ts?worker";

/** A longer word is cut short on the page. */
const LETTERS_SHOWN = 2_000;

startTool<typeof tasks>(ConjugacyWorker, async (runner, get) => {
  const texts = ["u", "v"].map(get).filter((word) => word.trim());
  const result = await runner.run("decide", { text: get("p"), texts });
  return result && [...showAnswers(result), ...showAnalysis(result)];
});

function showAnswers({ presentation, words, names, report }: ConjugacyResult): Node[] {
  if (!report) return [];
  const named = (name: string, word: Word): (Node | string)[] => [
    element("i", {}, name),
    "\u00a0=\u00a0",
    element("span", { innerHTML: wordHtml(word.slice(0, LETTERS_SHOWN), presentation.generators) }),
    word.length > LETTERS_SHOWN ? `… (${figure(word.length)} letters)` : "",
  ];
  const monoid = element("span", { innerHTML: presentationHtml(presentation) });
  const [u, v] = words;
  const { x, y } = report;
  const witnesses =
    x === null || y === null
      ? []
      : [", by ", ...named(names[0], x), " and ", ...named(names[1], y)];
  return [
    element("p", {}, "In ", monoid, ", with ", ...named("U", u), " and ", ...named("V", v), ":"),
    verdict(report, "conjugate", witnesses),
    verdict(report, "transposed", report.transposed ? [", by the same words"] : []),
  ];
}

function verdict(
  report: ConjugacyReport,
  question: "conjugate" | "transposed",
  detail: (Node | string)[],
): HTMLElement {
  const value = report[question];
  const [outcome, title] =
    value === null
      ? (["unknown", `Unknown whether they are ${question}`] as const)
      : ([value ? "yes" : "no", `They are ${value ? "" : "not "}${question}`] as const);
  return resultBox(outcome, element("b", {}, title), ...detail, `. ${report.reasons[question]}`);
}

function showAnalysis({ rows }: ConjugacyResult): Node[] {
  const heading = element("h2", {}, "Cyclic reduction");
  if (!rows) {
    const text = "A short search found no complete rewriting system to reduce cyclic words by.";
    return [heading, note(text)];
  }
  const items = rows.flatMap(([name, text]) => [element("dt", {}, name), element("dd", {}, text)]);
  return [
    heading,
    note("This describes one complete system. Another may differ."),
    element("dl", { className: "properties" }, ...items),
  ];
}
