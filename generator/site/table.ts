import { withListing, withRows } from "../table/built.ts";
import { encodeTable, type TableFile } from "../table/encode.ts";
import { BEYOND, labelsIn } from "../table/format.ts";
import type { Built } from "./built.ts";
import { tableFor } from "./checked.ts";

/** The files under `/data/table/`: the stored rows and those of the pages, with their listing. */
export async function siteTableFiles(built: Built, store: string): Promise<TableFile[]> {
  const stored = await tableFor(store);
  const pages = Array.from(built.pages(), ({ label, record: { row, names } }) => ({
    label,
    row,
    names,
  }));
  const isPage = new Map(pages.map(({ label }) => [label, true]));
  const isBeyond = new Map(isPage);
  for (const label of await labelsIn(stored)) isBeyond.delete(label);
  const name = new Map(pages.map(({ label, names }) => [label, names.join("; ")]));
  const table = await withRows(
    stored,
    pages.map(({ row }) => row),
  );
  const listed = withListing(table, async (key) =>
    key === "name" ? name : key === BEYOND ? isBeyond : isPage,
  );
  return encodeTable(listed, { level: 3 });
}
