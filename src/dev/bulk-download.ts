import type { APIContext } from "astro";
import { bulkDownloads } from "../../generator/site/downloads.ts";

/** One of the files under `/downloads/`, which a build writes. */
export async function GET({ params: { file = "" }, locals }: APIContext): Promise<Response> {
  const data = await new Map(Object.entries(await bulkDownloads(locals.store))).get(file)?.();
  return new Response(data as BodyInit | undefined, { status: data ? 200 : 404 });
}
