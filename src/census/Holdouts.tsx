import type { JSX } from "preact";
import { hasShape } from "../../generator/catalogue/frontier/tally.ts";
import { spelledBy } from "../../generator/catalogue/spelling.ts";
import { targetsOf } from "../../generator/engine/kernel/reductions/stages.ts";
import { monoidHref } from "../links.ts";
import { relationHtml } from "../word-html.ts";
import type { Holdout } from "./frontier.ts";

/** The unsolved monoids, with what is known of Adian's system for each. */
export function Holdouts({ holdouts }: { holdouts: readonly Holdout[] }): JSX.Element {
  return (
    <div class="scroll" tabIndex={0} data-pagefind-ignore>
      <table class="listing holdouts">
        <thead>
          <tr>
            <th scope="col">Relation</th>
            <th scope="col" class="number">
              Letters
            </th>
            <th scope="col">Adian’s system</th>
          </tr>
        </thead>
        <tbody>{holdouts.map(row)}</tbody>
      </table>
    </div>
  );
}

function row({ label, loops }: Holdout): JSX.Element {
  const presentation = spelledBy(label);
  const shape = targetsOf(presentation).find((target) => hasShape(target.label))?.label ?? label;
  return (
    <tr>
      <th scope="row">{link(label)}</th>
      <td class="number">
        {presentation.lhs.length}&nbsp;+&nbsp;{presentation.rhs.length}
      </td>
      <td>
        {shape !== label ? <>reduces to {link(shape)}</> : loops ? "loops" : "no short loop found"}
      </td>
    </tr>
  );
}

function link(label: string): JSX.Element {
  const html = relationHtml(spelledBy(label), { powers: false });
  return <a href={monoidHref(label)} dangerouslySetInnerHTML={{ __html: html }} />;
}
