import type { APIContext } from "astro";
import type { Built } from "../../generator/site/built.ts";
import { fixedPaths } from "../routes.ts";
import { SITEMAP_SIZE, sitemapXml } from "../sitemap.ts";

/** One part of the sitemap. */
export function GET({ params: { part }, locals: { built }, site }: APIContext): Response {
  const paths = part === "pages" ? fixedPaths() : monoidPaths(built, Number(part));
  return new Response(sitemapXml("urlset", paths, site?.origin));
}

function monoidPaths(built: Built, batch: number): string[] {
  const pages = built.pages((batch - 1) * SITEMAP_SIZE, batch * SITEMAP_SIZE);
  return Array.from(pages, ({ slug }) => `/m/${slug}/`);
}
