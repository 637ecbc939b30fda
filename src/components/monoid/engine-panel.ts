import type { Finding } from "../../worker/finding.ts";
import type { tasks } from "../../worker/monoid.worker.ts";
import { Runner } from "../../worker/runner.ts";
import MonoidWorker from "../../worker/monoid.worker.ts?worker";

/** The element that `selector` finds in a tool's own markup. */
export function part<Kind extends HTMLElement>(root: ParentNode, selector: string): Kind {
  const found = root.querySelector<Kind>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/** A runner of the engine's tasks, which reports in the tool's status line. */
export function engineFor(tool: HTMLElement): Runner<typeof tasks> {
  return new Runner(MonoidWorker, part(tool, ".status"));
}

/** Shows a finding in the tool's result box or, without one, empties the box. */
export function showFinding(tool: HTMLElement, finding?: Finding): void {
  const result = part(tool, ":scope > .result");
  result.dataset.outcome = finding?.outcome;
  result.innerHTML = finding?.html ?? "";
}

/** A worker resolves relative addresses against its own script, so it needs whole ones. */
export function absolute(address: string): string {
  return new URL(address, location.href).href;
}
