import type { MiddlewareHandler } from "astro";
import { DEFAULT_STORE } from "../../generator/store/directory.ts";
import { isCensusPending } from "../../generator/site/dev/census.ts";
import { listedLabels, listedPages, pageOf } from "./pages.ts";

/** The routes that read every listed page, which takes some seconds at first. */
const LISTS = ["/monoids/[...page]", "/data/table/[file]", "/sitemap-[part].xml"];

/** Gives a route the `locals` that a build would. Every monoid has a page, but few are listed. */
export const onRequest: MiddlewareHandler = async (context, next) => {
  const { locals, params, routePattern, url } = context;
  locals.store = DEFAULT_STORE;
  locals.isCensusPending = isCensusPending();
  if (routePattern === "/m/[label]") {
    // The page's links to its files are relative.
    if (!url.pathname.endsWith("/")) return context.redirect(`${url.pathname}/${url.search}`);
    const page = await pageOf(params.label);
    if (!page) return new Response(null, { status: 404 });
    locals.page = page;
  } else {
    const labels = await listedLabels();
    const pages = LISTS.includes(routePattern) ? await listedPages(labels) : undefined;
    locals.built = {
      count: labels.length,
      has: () => true,
      *pages(start, end) {
        if (!pages) throw new Error(`${routePattern} must be among LISTS in src/dev/middleware.ts`);
        yield* pages.slice(start, end);
      },
    };
  }
  return next();
};
