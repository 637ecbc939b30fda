import type { CyclicAnalysis } from "../../engine/structure/conjugacy/analysis.ts";
import { showBriefly } from "../../engine/notation/brief.ts";
import type { Word } from "../../engine/kernel/words/word.ts";
import { counted } from "../count.ts";
import type { Allseq } from "../../engine/structure/conjugacy/allseq.ts";

/** A heading, and plain text about it. */
export type Row = readonly [string, string];

const ITEMS_SHOWN = 8;
const TOO_LARGE = "Too large to compute, and perhaps infinite.";
const ANSWERS = { true: "Yes.", false: "No.", null: "Unknown." } as const;

/** The analysis of a complete system in words, for the terminal and the tool page alike. */
export function analysisRows(analysis: CyclicAnalysis): Row[] {
  const { system, definitions, properties, ambiguities, allseqs } = analysis;
  const show = (word: Word): string => showBriefly(word, system.symbols);
  const meetings = (kind: string): string => {
    if (!ambiguities) return TOO_LARGE;
    const found = ambiguities.filter((ambiguity) => ambiguity.kind === kind);
    return list(
      found,
      ({ word, results: [x, y] }) => `${show(word)} ↪ ${show(x.word)} or ${show(y.word)}`,
    );
  };
  const letters: Row = ["New letters", list(definitions, (pair) => pair.map(show).join(" = "), 40)];
  return [
    ...(definitions.length > 0 ? [letters] : []),
    ["Rules", list(system.rules, (rule) => rule.map(show).join(" → "), 40)],
    ...(["terminating", "confluent", "complete"] as const).map((name): Row => {
      const { value, reason } = properties[name];
      const isRepeated = name === "complete" && value !== true;
      return [`Cyclically ${name}`, ANSWERS[`${value}`] + (isRepeated ? "" : ` ${reason}`)];
    }),
    ["Cyclical overlaps", meetings("overlap")],
    ["Cyclical inclusions", meetings("inclusion")],
    ["Cyclical completion", describeCompletion(analysis, show)],
    ...allseqs.map((graph, i): Row => [`Allseq(${"UV"[i]})`, describeAllseq(graph, show)]),
  ];
}

function list<T>(items: readonly T[], show: (item: T) => string, most = ITEMS_SHOWN): string {
  if (items.length === 0) return "None.";
  const rest = items.length > most ? `; and ${items.length - most} more` : "";
  return `${items.slice(0, most).map(show).join("; ")}${rest}.`;
}

function describeCompletion(
  { completion, properties }: CyclicAnalysis,
  show: (word: Word) => string,
): string {
  if (!completion) return TOO_LARGE;
  if (completion.added.size === 0) return "It adds nothing.";
  const reductions = list(
    [...completion.added],
    ([from, to]) => `${show(from)} ↪⁺ ${show(to.word)}`,
  );
  const conflict = completion.kind === "failed" && completion.conflict;
  const course = conflict
    ? `Chouraqui’s algorithm fails, since ${conflict.map(show).join(" and ")} both have a reduction already. Mended, it adds`
    : "It adds";
  const outcome = properties.terminating.value
    ? "The result is cyclically complete."
    : "Without cyclic termination the result is not proved to be confluent.";
  return `${course} ${reductions} ${outcome}`;
}

function describeAllseq(graph: Allseq | undefined, show: (word: Word) => string): string {
  if (!graph) return TOO_LARGE;
  const { conjugates, loops } = graph;
  const forms = graph.irreducibleForms.map(({ word }) => word);
  const size = counted(conjugates.length, "cyclic word");
  const course =
    loops.length === 0
      ? "It terminates"
      : `It does not terminate: ${show(loops[0][0].word)} recurs`;
  const end = ["It has no cyclically irreducible form.", `It converges to ${list(forms, show)}`];
  return `${size}. ${course}. ${end[forms.length] ?? `Its irreducible forms are ${list(forms, show)}`}`;
}
