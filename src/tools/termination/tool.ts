import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { FULL_REWRITING } from "../../../generator/formats/tpdb/scope.ts";
import { decodeText } from "../../../generator/runtime/encoding.ts";
import { element } from "../../element.ts";
import { readingNote } from "../../worker/reading-note.ts";
import { note, resultBox } from "../answer-parts.ts";
import { form, output, startTool } from "../linked-form.ts";
import type { Findings, tasks } from "./termination.worker.ts";
import TerminationWorker from "./termination.worker.ts?worker";

const VERDICTS = {
  YES: ["yes", "The system terminates. The checker has accepted the proof below."],
  NO: ["no", "The system does not terminate. The checker has accepted the loop below."],
  MAYBE: ["unknown", "Neither a proof nor a loop was found. A longer search may find one."],
} as const;

const CPF_ADVICE =
  "So there is no file in that format, which the checker CeTA reads. The command monoids terminate --cpf3 seeks only proofs that it can express.";

const area = form.querySelector("textarea") as HTMLTextAreaElement;
const effort = form.querySelector("select") as HTMLSelectElement;
const chooser = form.querySelector("[type=file]") as HTMLInputElement;

const runner = startTool<typeof tasks>(TerminationWorker, async (runner, get) => {
  const findings = await runner.run("prove", { text: get("q"), effort: Number(effort.value) });
  return findings && show(findings);
});

chooser.addEventListener("change", async () => {
  const file = chooser.files?.[0];
  if (!file) return;
  const bytes = new Uint8Array(await file.arrayBuffer());
  chooser.value = "";
  try {
    const notes: string[] = [];
    area.value = await decodeText(bytes, file.name, (text) => notes.push(text));
    form.requestSubmit();
    output.append(...notes.map(readingNote));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    runner.cancel();
    output.replaceChildren(resultBox("error", `${error.message}.`));
  }
});

function show({ answer, proof, files, gap }: Findings): Node[] {
  const [outcome, sentence] = VERDICTS[answer];
  const box = resultBox(outcome, element("b", {}, `${answer}.`), ` ${sentence}`);
  const scope = note(FULL_REWRITING);
  if (proof.length === 0) return [box, scope];
  const steps = proof.map(({ summary, detail = [] }) => {
    const data = detail.length > 0 ? [element("pre", { tabIndex: 0 }, detail.join("\n"))] : [];
    return element("li", {}, element("p", {}, summary), ...data);
  });
  const links = Object.entries(files).map(([name, text]) =>
    element("a", { href: URL.createObjectURL(new Blob([text])), download: name }, name),
  );
  return [
    box,
    scope,
    element("ol", { className: "steps" }, ...steps),
    element(
      "p",
      { className: "chips" },
      element("span", { className: "note" }, "Download"),
      ...links,
    ),
    ...(gap ? [note(`${gap}. ${CPF_ADVICE}`)] : []),
  ];
}
