import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { MANIFEST_FILE, readTable, type Source, type Table } from "../../generator/table/format.ts";
import { fetchFile } from "../fetch-file.ts";

/** A build checks every file that it writes, so one that arrives otherwise was spoilt on the way. */
const SITE: Source = {
  load: async (file) =>
    new Uint8Array(await (await fetchFile(`/data/table/${file}`)).arrayBuffer()),
  async gunzip(bytes) {
    const stream = new Blob([bytes as BlobPart]).stream();
    const contents = new Response(stream.pipeThrough(new DecompressionStream("gzip")));
    return new Uint8Array(await contents.arrayBuffer());
  },
  failure: (file) =>
    new InputError(
      `the table could not be loaded, since ${file} did not arrive whole; try again, or reload the page`,
    ),
};

let fetched: Table | undefined;

/** In a page or a worker: the site's table, whose columns are fetched as they are needed. */
export async function siteTable(): Promise<Table> {
  if (fetched) return fetched;
  const manifest = await fetchFile(`/data/table/${MANIFEST_FILE}`, { cache: "no-cache" })
    .then((response) => response.json())
    .catch(() => Promise.reject(SITE.failure(MANIFEST_FILE)));
  return (fetched = readTable(manifest, SITE));
}
