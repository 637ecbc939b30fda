/// <reference types="astro/client" />

declare namespace App {
  /** What the build gives to the routes. */
  interface Locals {
    /** What links to monoids depend on. Without it, they go to permanent addresses. */
    links: import("./links.ts").Links | undefined;
    onError(error: unknown): void;
    /** For `/m/[label]/`: the page to render. */
    page: import("../generator/pages/page.ts").Page;
    /** For the same route, on a lean site: what the page was written from. */
    recipe: import("./downloads/recipe.ts").Recipe | undefined;
    /** For the same route: is told the HTML of the essay, for the text search. */
    onEssay?(html: string): void;
    /** For every other route: the pages of the catalogue. */
    built: import("../generator/site/built.ts").Built;
    /** For the same routes: the folder of the store. */
    store: string;
    /** Only on the development server: the census has not been rechecked yet. */
    isCensusPending?: boolean;
  }
}
