import solverUrl from "highs/runtime?url";
import { entryOf } from "../../generator/catalogue/entry.ts";
import { PORTFOLIO } from "../../generator/engine/decision/solve.ts";
import { setLinearSolverUrl } from "../../generator/engine/search/windows/linear-programme.ts";
import type { Note } from "../../generator/engine/notation/doubts.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { readPresentation } from "../../generator/engine/notation/parse.ts";
import { SOURCE_FILE } from "../../generator/pages/file-names.ts";
import { writePage, type Frontmatter, type Page } from "../../generator/pages/page.ts";
import { pageSlug } from "../../generator/pages/slug.ts";
import { recipeIn } from "../downloads/recipe.ts";
import { remakeFiles } from "../downloads/remake.ts";
import { fetchText } from "./fetch-text.ts";
import { serve, type Report } from "./serve.ts";
import { siteStore } from "./site-store.ts";

export const tasks = serve({
  remakeFiles,

  /** The page for a presentation as typed. `address` is the root of the site. */
  async lookUp(
    { text, effort, address }: { text: string; effort: number; address: string },
    report: Report,
    note: Note,
  ): Promise<{ page: Page; warnings: string[] }> {
    const presentation = readPresentation(text, note);
    const warnings = new Set<string>();

    report("Trying the criteria…");
    const label = labelOf(presentation);
    const { mentions = [], hasEssay } = await fetchEntry(address, label).catch((): Listed => {
      warnings.add("The entry’s names and notes could not be loaded.");
      return {};
    });
    const item = { ...entryOf(label, mentions), presentation, hasEssay };
    const page = await writePage(item, {
      effort,
      address,
      thorough: true,
      store: siteStore(),
      onDamaged: (label, reason) =>
        warnings.add(`The stored certificate for ${label} was not used: ${reason}.`),
      onSearch(search, round) {
        const place = PORTFOLIO.findIndex(({ name }) => name === search) / PORTFOLIO.length;
        report(`Searching: ${search}, round ${round} of ${effort}…`, (round - 1 + place) / effort);
      },
    });
    return { page, warnings: [...warnings] };
  },
});

type Listed = Pick<Frontmatter, "mentions" | "hasEssay">;

/** What the catalogue says of a monoid, if the site has a page for it. */
async function fetchEntry(address: string, label: string): Promise<Listed> {
  const folder = `${address}m/${pageSlug(label)}/`;
  const source = await fetchText(folder + SOURCE_FILE);
  // A lean site has no such file, and keeps the entry in the page.
  if (source === undefined) return recipeIn((await fetchText(folder)) ?? "")?.item ?? {};
  const json = /^---\n(.*?)\n---\n/s.exec(source)?.[1] ?? "{}";
  return JSON.parse(json) as Listed;
}

setLinearSolverUrl(solverUrl);
