import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { Readable } from "node:stream";
import { createGzip } from "node:zlib";
import { zipSync } from "fflate";
import { labelsWithoutSystem, type Census } from "../census/result.ts";
import { CENSUS_SIDE, censusLabel } from "../ranges/enumerations.ts";
import { hasShape } from "../census/frontier/tally.ts";
import { openStore } from "../store/directory.ts";
import { certificateIn, type StoreEntry } from "../store/format.ts";
import { showCompactly } from "../engine/kernel/words/display.ts";
import { CSV, writeList } from "../exports/lists.ts";
import { writeParquet } from "../exports/parquet.ts";
import { safeCsv } from "../formats/csv.ts";
import { choicesOf } from "../query/columns.ts";
import { everyRow, type Table } from "../table/format.ts";
import { defineTask } from "../runtime/pool.ts";
import { checkedCensus, checkedFrontier, tableFor } from "./checked.ts";
import { familyFiles, type Family } from "./tpdb-family.ts";

type Contents = string | Uint8Array;

/** The date in every archive is fixed, so that the same files give the same bytes. */
const ZIP = { level: 1, mtime: new Date(2000, 0) } as const;

/** Fills a folder with the bulk downloads. */
export const writeDownloads = defineTask(
  import.meta.url,
  "writeDownloads",
  async ({ folder, store }: { folder: string; store: string }) => {
    for (const [name, make] of Object.entries(await bulkDownloads(store))) {
      writeFileSync(join(folder, name), await make());
    }
  },
);

/** How to make each file under `/downloads/`, by name. */
export async function bulkDownloads(
  store: string,
): Promise<Record<string, () => Contents | Promise<Contents>>> {
  const [census, table] = [await checkedCensus(store), await tableFor(store)];
  const rejected = new Set(census.damaged.map(({ label }) => label));
  return {
    "census.csv": () => censusCsv(census),
    "certificates.zip": () => certificateArchive(openStore(store).entries(), rejected),
    "adian-systems.zip": () =>
      tpdbArchive({
        labels: labelsWithoutSystem(census),
        chosen: `those bua = ava and bua = a, with sides of at most ${CENSUS_SIDE} letters, that meet no\nknown criterion and for which we know no finite complete rewriting system`,
        effort: 3,
        certificate: (label) =>
          rejected.has(label) ? undefined : certificateIn(openStore(store).entry(label)),
      }),
    "unsolved.zip": async () =>
      tpdbArchive({
        labels: (await checkedFrontier(store)).holdouts.map(({ label }) => label).filter(hasShape),
        chosen: "the shortest bua = ava and bua = a whose word problem we have not settled",
        effort: 2,
      }),
    ...(table.rows > 0 && {
      "table.parquet": async () => new Uint8Array(await writeParquet(table)),
      "table.csv.gz": () => compressedCsv(table),
      "table-columns.csv": () => columnsCsv(table),
    }),
  };
}

/** A line for each member of the census. The table is also a catalogue file. */
export function censusCsv({ outcomes, members }: Census): string {
  const cells = outcomes.map(({ method, effective, route }) =>
    safeCsv([[method ? "decidable" : "unsolved", method ?? "", String(effective), route]]),
  );
  // A member's label needs no quoting, which spares a quarter of a million calls.
  const lines = members.map((outcome, index) => {
    const label = censusLabel(index);
    return `${label},${label.replace("-", "=")},${cells[outcome]}`;
  });
  return (
    safeCsv([["label", "presentation", "status", "method", "effective", "route"]]) + lines.join("")
  );
}

/** The certificates among `entries`, a line each, as `monoids check` reads them. */
export function certificateArchive(
  entries: Iterable<StoreEntry>,
  rejected: ReadonlySet<string> = new Set(),
): Uint8Array {
  const lines = [];
  for (const entry of entries) {
    if (entry.kind !== "certificate" || rejected.has(entry.label)) continue;
    const { label, certificate } = entry;
    const presentation = showCompactly(certificate.presentation);
    lines.push(Buffer.from(`${JSON.stringify({ presentation, label, certificate })}\n`));
  }
  return zipSync({ "certificates.jsonl": Buffer.concat(lines) }, ZIP);
}

/** A family for the Termination Problems Data Base, with its README and the expected answers. */
export async function tpdbArchive(family: Family): Promise<Uint8Array> {
  const files = Object.entries(await familyFiles(family));
  return zipSync(Object.fromEntries(files.map(([path, text]) => [path, Buffer.from(text)])), ZIP);
}

/** Every row and column of the table. */
export function compressedCsv(table: Table): Promise<Buffer> {
  const columns = table.columns.filter(({ key }) => key !== "label");
  const pieces = Readable.from(writeList(table, everyRow(table), columns, CSV)).map(
    ({ text }) => text,
  );
  return buffer(pieces.compose(createGzip({ level: 1, chunkSize: 2 ** 18 })));
}

/** A line on each column of the table. */
export function columnsCsv({ columns }: Table): string {
  const rows = columns.map((column) => {
    const { key, type, title, description } = column;
    return [key, type, type === "choice" ? choicesOf(column).join(" ") : "", title, description];
  });
  return safeCsv([["key", "type", "values", "title", "description"], ...rows]);
}
