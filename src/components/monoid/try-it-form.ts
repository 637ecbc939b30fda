import type { Question } from "../../worker/questions.ts";
import { absolute, engineFor, part, showFinding } from "./engine-panel.ts";
import { stepper } from "./stepper.ts";

/** Servers refuse long queries, so a longer question goes after the `#`, which is never sent. */
const LONGEST_QUERY = 2_000;

/** Answers the form's questions, keeps them in the address, and answers one that is there already. */
export function activateTryIt(tool: HTMLElement): void {
  const engine = engineFor(tool);
  const form = part<HTMLFormElement>(tool, "form");
  const [x, y] = ["x", "y"].map((name) => part<HTMLInputElement>(form, `[name=${name}]`));
  const steps = part(tool, ".stepper");

  async function answer(ask: Question["ask"]): Promise<void> {
    showFinding(tool);
    steps.replaceChildren();
    const finding = await engine.run("answer", {
      presentation: JSON.parse(tool.dataset.presentation ?? ""),
      addresses: (tool.dataset.certificates ?? "").split(" ").filter(Boolean).map(absolute),
      question: { ask, x: x.value, y: y.value },
    });
    if (!finding) return;
    showFinding(tool, finding);
    if (finding.steps) steps.replaceChildren(...stepper(finding.steps));
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const ask = (event.submitter?.getAttribute("value") ?? "equal") as Question["ask"];
    share({ ask, x: x.value, y: y.value });
    void answer(ask);
  });

  const afterHash = /^#(ask=.*)/.exec(location.hash)?.[1];
  const query = new URLSearchParams(afterHash ?? location.search);
  if (!query.has("x")) return;
  if (afterHash) tool.scrollIntoView();
  x.value = query.get("x") ?? "";
  y.value = query.get("y") ?? y.value;
  const asked = [...form.querySelectorAll("button")].find(
    ({ value }) => value === query.get("ask"),
  );
  void answer((asked?.value ?? "equal") as Question["ask"]);
}

function share(question: Question): void {
  const url = new URL(location.href);
  const query = String(new URLSearchParams({ ...question }));
  const fits = query.length <= LONGEST_QUERY;
  for (const [key, value] of Object.entries(question)) {
    if (fits) url.searchParams.set(key, value);
    else url.searchParams.delete(key);
  }
  url.hash = fits ? "try-it" : query;
  history.replaceState(null, "", url);
}
