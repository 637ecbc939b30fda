import { entryOf } from "../../generator/catalogue/entry.ts";
import { openStore } from "../../generator/store/directory.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { writePage } from "../../generator/pages/page.ts";
import { packagePath } from "../../generator/runtime/locations.ts";
import { parseMdx } from "../../generator/pages/mdx.ts";
import { pageHtml } from "../../src/components/monoid/page-html.tsx";

/** The entry for a label in the store that the project ships. */
export const shippedStore = (label) => openStore(packagePath("content", "store")).entry(label);

/** The page for a presentation as typed, with its HTML, the text of that, and its files by name. */
export async function pageFor(typed, { mentions = [], ...options } = {}) {
  const presentation = parsePresentation(typed);
  const item = { ...entryOf(labelOf(presentation), mentions), presentation };
  const page = await writePage(item, { effort: 1, ...options });
  const html = pageHtml(parseMdx(page.mdx), page.frontmatter);
  const file = Object.fromEntries(page.files.map(({ name, text }) => [name, text]));
  return { ...page, html, text: textOf(html), file };
}

/** What a reader sees of some HTML, with `^` before each power. */
export function textOf(html) {
  return html
    .replaceAll("<sup>", "^")
    .replace(/<\/(td|p|h\d|dt|dd)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/&(lt|quot|amp);/g, (_, name) => ({ lt: "<", quot: '"', amp: "&" })[name])
    .replace(/\s+/g, " ");
}
