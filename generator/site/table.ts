import { cachedCensus } from "../catalogue/census/cache.ts";
import { ROUTES } from "../catalogue/census/result.ts";
import { censusIndex } from "../catalogue/enumerations.ts";
import { DEFAULT_STORE } from "../catalogue/store/directory.ts";
import type { Column, Value } from "../properties/column.ts";
import { usableTable, withRows } from "../table/built.ts";
import { encodeTable, type TableFile } from "../table/encode.ts";
import { BEYOND, cellsOf, labelsIn, lazyTable, type Table } from "../table/format.ts";
import type { Built } from "./built.ts";

/** What only a site knows of a row. */
export const SITE_COLUMNS: readonly Column[] = [
  {
    key: "page",
    title: "Has a page",
    description: "Whether this site has built its page.",
    type: "boolean",
  },
  // Text that may repeat is a choice without a list of values.
  { key: "name", title: "Name", description: "The names on its page, if any.", type: "choice" },
  {
    key: BEYOND,
    title: "Beyond the range",
    description: "Whether it is listed only because it has a page.",
    type: "boolean",
  },
  {
    key: "route",
    title: "Row of the census table",
    description: "The first row of the census table that settles it.",
    type: "choice",
    values: {
      ...Object.fromEntries(ROUTES.map(({ route, title }) => [route, title])),
      none: "not in the census",
    },
  },
];

const tables = new Map<string, Promise<Table>>();

/** The table that goes with a store, read at most once a build. It is empty if there is none. */
export function tableFor(store = DEFAULT_STORE): Promise<Table> {
  const table = tables.get(store) ?? usableTable({ store });
  tables.set(store, table);
  return table;
}

/** The files under `/data/table/`: the stored rows and those of the pages, with `SITE_COLUMNS`. */
export async function siteTableFiles(built: Built, store: string): Promise<TableFile[]> {
  const stored = await tableFor(store);
  const pages = Array.from(built.pages(), ({ label, record: { row, names } }) => ({
    label,
    row,
    names,
  }));
  const table = await withRows(
    stored,
    pages.map(({ row }) => row),
  );
  const [labels, storedLabels] = await Promise.all([labelsIn(table), labelsIn(stored)]);
  const names = new Map(pages.map(({ label, names }) => [label, names.join("; ")]));
  const { outcomes, members } = await cachedCensus({ store });

  // Both lists are in one order, so the stored labels are met one after another.
  const beyond = new Set<string>();
  for (const [row, label] of labels.entries()) {
    if (label !== storedLabels[row - beyond.size]) beyond.add(label);
  }
  const values: Record<string, (label: string) => Value> = {
    page: (label) => names.has(label),
    name: (label) => names.get(label) ?? "",
    [BEYOND]: (label) => beyond.has(label),
    route(label) {
      const index = censusIndex(label);
      return index === undefined ? "none" : outcomes[members[index]].route;
    },
  };
  const columns = [...table.columns, ...SITE_COLUMNS];
  return encodeTable(
    lazyTable({ ...table, columns }, async (column) =>
      SITE_COLUMNS.includes(column)
        ? cellsOf(column, labels.map(values[column.key]))
        : table.cells(column.key),
    ),
    { level: 3 },
  );
}
