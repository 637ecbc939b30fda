import type { APIContext } from "astro";
import { sitemapParts, sitemapXml } from "../sitemap.ts";

/** The index of the sitemap's parts. */
export function GET({ locals: { built }, site }: APIContext): Response {
  const paths = sitemapParts(built).map((part) => `/sitemap-${part}.xml`);
  return new Response(sitemapXml("sitemapindex", paths, site?.origin));
}
