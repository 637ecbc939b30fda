/// <reference types="astro/client" />

declare namespace App {
  /** What the build gives to the routes that have `prerender = false`. */
  interface Locals {
    /** For `/m/[label]/`: the page to render. */
    page: import("../generator/pages/page.ts").Page;
    /** For the same route, on a lean site: what the page was written from. */
    recipe: import("./downloads/recipe.ts").Recipe | undefined;
    /** For every other route: the pages of the catalogue. */
    built: import("../generator/site/built.ts").Built;
    /** For the same routes: the folder of the store. */
    store: string;
  }
}
