import { CERTIFICATE_FILE, COMPLETE_SYSTEM_FILE } from "../../generator/pages/file-names.ts";
import type { Page, PageItem } from "../../generator/pages/page.ts";

/** What a page was written from, the store aside. A lean page carries this in place of its files. */
export interface Recipe {
  readonly item: PageItem;
  /** The site's public address, if the build had one. */
  readonly address?: string;
}

/** Where the link to a file leads if the file is made only on a click. */
export const ON_DEMAND = "#downloads";

/** The address of a lean page's file. Those that Try it and Recheck read are in the page itself. */
export function leanHref({ files }: Page, name: string): string {
  if (name !== CERTIFICATE_FILE && name !== COMPLETE_SYSTEM_FILE) return ON_DEMAND;
  const text = files.find((file) => file.name === name)?.text ?? "";
  return `data:application/json;base64,${Buffer.from(text).toString("base64")}`;
}

/** The element that holds a recipe. No `<` is left in it, so a user's text cannot end it. */
export function recipeHtml(recipe: Recipe): string {
  const json = JSON.stringify(recipe).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="recipe">${json}</script>`;
}

/** The recipe in some HTML, if it has one. */
export function recipeIn(html: string): Recipe | undefined {
  const json = /<script type="application\/json" id="recipe">([^<]*)/.exec(html)?.[1];
  return json === undefined ? undefined : (JSON.parse(json) as Recipe);
}
