import { InputError } from "../engine/kernel/words/input-error.ts";
import type { Column } from "../properties/column.ts";
import { counted } from "../reports/count.ts";
import type { Block } from "./block.ts";
import { definitionOf } from "./columns.ts";
import type { Cells } from "./format.ts";

/**
 * Throws `InputError` if `labels` lack a row of the `old` table in `folder`. Gives a function that
 * does so if a block leaves unknown what was known, outside the columns that the user asked to `redo`.
 */
export function guardAgainstLoss(
  folder: string,
  old: readonly [Column, Cells][],
  labels: readonly string[],
  redo: readonly string[],
): (block: Block) => void {
  function refuse(what: string): never {
    throw new InputError(
      `the table in ${folder} would lose ${what}; write another with --table DIR, or add --allow-loss`,
    );
  }
  const oldLabels = old.find(([{ key }]) => key === "label")?.[1].values.slice(1) ?? [];
  const kept = new Set<unknown>(labels);
  const lost = oldLabels.filter((label) => !kept.has(label));
  if (lost.length > 0) refuse(`${counted(lost.length, "row")}, from ${lost[0]} on`);

  const rows = new Map(oldLabels.map((label, row) => [label, row]));
  return (block) => {
    for (const [column, { codes }] of old.filter(([{ key }]) => !redo.includes(key))) {
      block.columns[definitionOf(column)]?.forEach((value, index) => {
        const label = block.labels[index];
        const wasKnown = value === null && codes[rows.get(label) ?? -1] > 0;
        if (wasKnown) refuse(`what it knows, such as the column ${column.key} of ${label}`);
      });
    }
  };
}
