import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { APIContext } from "astro";
import { storeFileNames } from "../../generator/store/directory.ts";
import { SOURCE_FILE } from "../../generator/pages/file-names.ts";
import { bulkDownloads } from "../../generator/site/downloads.ts";
import { siteTableFiles } from "../../generator/site/table.ts";
import { pageOf } from "./pages.ts";

let table: ReturnType<typeof siteTableFiles> | undefined;

/** A file that a build writes without Astro. */
export async function GET(context: APIContext): Promise<Response> {
  const data = await contentsOf(context);
  return new Response(data as BodyInit | undefined, { status: data === undefined ? 404 : 200 });
}

async function contentsOf({
  params,
  routePattern,
  locals: { built, store },
}: APIContext): Promise<unknown> {
  const { label, file = "" } = params;
  switch (routePattern) {
    case "/store/[file]":
      return storeFileNames(store).includes(file) ? readFileSync(join(store, file)) : undefined;
    case "/data/table/[file]":
      return (await (table ??= siteTableFiles(built, store))).find((x) => x.name === file)?.bytes;
    case "/downloads/[file]":
      return new Map(Object.entries(await bulkDownloads(store))).get(file)?.();
  }
  const page = await pageOf(label);
  return file === SOURCE_FILE ? page?.mdx : page?.files.find((x) => x.name === file)?.text;
}
