import { element } from "../../element.ts";
import { headedTable, resultBox } from "../answer-parts.ts";
import { form, startTool } from "../linked-form.ts";
import type { Findings, tasks } from "./hyperbolic.worker.ts";
import HyperbolicWorker from "./hyperbolic.worker.ts?worker";

const SHOWN_CHARACTERS = 20_000;

const area = form.querySelector("textarea") as HTMLTextAreaElement;
const checkbox = form.querySelector("[type=checkbox]") as HTMLInputElement;
const fit = (): number => (area.rows = Math.min(14, Math.max(2, area.value.split("\n").length)));
area.addEventListener("input", fit);

startTool<typeof tasks>(HyperbolicWorker, async (runner, get) => {
  fit();
  const [words, semigroup] = [[get("u"), get("v")] as const, checkbox.checked];
  const findings = await runner.run("examine", { text: get("q"), words, semigroup });
  return findings && show(findings);
});

function show({ heading, isAssumed, properties, words, file }: Findings): Node[] {
  if (!file) return [resultBox("unknown", heading)];
  const rows = properties.map(([name, answer, reason]) => [name, element("b", {}, answer), reason]);
  const href = URL.createObjectURL(new Blob([file.text], { type: "text/plain;charset=utf-8" }));
  const shown =
    file.text.slice(0, SHOWN_CHARACTERS) + (file.text.length > SHOWN_CHARACTERS ? "…" : "");
  return [
    resultBox(isAssumed ? "unknown" : "yes", heading),
    headedTable("Properties", ["Property", "Answer", "Reason"], rows),
    ...(words.length > 0
      ? [element("h2", {}, "The two words"), headedTable("The two words", [], words)]
      : []),
    element("p", {}, element("a", { href, download: file.name }, "Download the structure")),
    element(
      "details",
      {},
      element("summary", {}, "The automaton and the grammar"),
      element("pre", { tabIndex: 0 }, shown),
    ),
  ];
}
