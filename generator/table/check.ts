import { InputError } from "../engine/kernel/words/input-error.ts";
import { loadCatalogue } from "../catalogue/catalogue.ts";
import { openStore } from "../store/directory.ts";
import { seededRandom } from "../engine/search/random.ts";
import { writePage, type PageItem } from "../pages/page.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import type { Value } from "../properties/column.ts";
import type { Row } from "./format.ts";
import { labelsOf } from "./ranges.ts";
import { openTable, type TableOptions } from "./stored.ts";

export interface CheckOptions extends TableOptions {
  /** The number of rows to compare. */
  readonly sample: number;
  readonly seed?: string;
  readonly jobs?: number;
}

export interface Difference {
  readonly label: string;
  readonly key: string;
  readonly stored: Value;
  readonly page: Value;
}

/**
 * Writes the pages of a seeded sample of rows, and lists where the table differs from them. Throws
 * `InputError` if the table is damaged or outdated.
 */
export async function checkTable(
  options: CheckOptions,
): Promise<{ compared: number; differences: Difference[] }> {
  const { sample, seed = "", store, jobs } = options;
  const table = await openTable(options);
  const columns = await Promise.all(
    table.columns.map(async ({ key }) => ({ key, ...(await table.cells(key)) })),
  );
  const labels = await labelsOf(table.ranges);
  if ((await table.cells("label")).values.slice(1).join() !== labels.join()) {
    throw new InputError(
      `the table is damaged: its rows are not those of ${table.ranges.join(" and ")}`,
    );
  }

  const random = seededRandom(`table/${seed}`);
  const chosen = new Set<number>(sample < table.rows ? [] : labels.keys());
  while (chosen.size < Math.min(sample, table.rows)) chosen.add(random(table.rows));
  const rows = [...chosen];
  const { entry } = await loadCatalogue("named");
  const items = rows.map((row) => entry(labels[row]));

  const differences: Difference[] = [];
  const progress = startProgress("Pages", rows.length);
  let done = 0;
  for await (const page of runTask(pageRow, items, { context: { store }, jobs })) {
    const row = rows[done++];
    for (const { key, values, codes } of columns) {
      const stored = values[codes[row]];
      if (JSON.stringify(stored) === JSON.stringify(page[key])) continue;
      differences.push({ label: labels[row], key, stored, page: page[key] });
    }
    progress.advance();
  }
  progress.finish();
  return { compared: done, differences };
}

export const pageRow = defineTask(
  import.meta.url,
  "pageRow",
  async (item: PageItem, { store }: TableOptions): Promise<Row> =>
    (await writePage(item, { store: openStore(store).entry })).record.row,
);
