import "./answer-parts.css";
import { element } from "../element.ts";

type Content = Node | string;

/** The box that holds a tool's answer. */
export function resultBox(
  outcome: "yes" | "no" | "unknown" | "error",
  ...content: Content[]
): HTMLElement {
  const box = element("p", { className: "result" }, ...content);
  box.dataset.outcome = outcome;
  return box;
}

/** A remark in small print. */
export function note(...content: Content[]): HTMLElement {
  return element("p", { className: "note" }, ...content);
}

/** A table that scrolls if it is wide. The first cell of each row is the row's heading. */
export function headedTable(
  label: string,
  headings: readonly Content[],
  rows: readonly (readonly Content[])[],
): HTMLElement {
  const head = headings.map((heading) =>
    element(heading ? "th" : "td", heading ? { scope: "col" } : {}, heading),
  );
  const table = element("table", {}, element("tbody", {}, ...rows.map(headedRow)));
  if (head.length > 0) table.prepend(element("thead", {}, element("tr", {}, ...head)));
  const properties = { className: "scroll answers", tabIndex: 0, role: "region", ariaLabel: label };
  return element("div", properties, table);
}

/** A row of a `headedTable`. */
export function headedRow([heading, ...cells]: readonly Content[]): HTMLElement {
  const data = cells.map((cell) => element("td", {}, cell));
  return element("tr", {}, element("th", { scope: "row" }, heading), ...data);
}
