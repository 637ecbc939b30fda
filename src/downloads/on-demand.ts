import { element } from "../element.ts";
import type { tasks } from "../worker/lookup.worker.ts";
import { Runner } from "../worker/runner.ts";
import type { Recipe } from "./recipe.ts";
import LookupWorker from "../worker/lookup.worker.ts?worker";

/** Makes a lean page's files at the first click on one of them, and saves the one asked for. */
export function activateDownloads(page: ParentNode): void {
  const json = page.querySelector("script#recipe")?.textContent;
  if (!json) return;
  const recipe = JSON.parse(json) as Recipe;
  const status = element("div", { className: "status" });
  const runner = new Runner<typeof tasks>(LookupWorker, status);
  let making: Promise<Map<string, string> | undefined> | undefined;

  for (const link of page.querySelectorAll<HTMLAnchorElement>("a[data-file]")) {
    link.addEventListener("click", async (event) => {
      event.preventDefault();
      link.closest("dl, p")?.after(status);
      const files = await (making ??= runner.run("remakeFiles", recipe));
      // The runner has said why there are none, and the next click tries again.
      if (!files) return void (making = undefined);
      const { file = "", saveAs = "" } = link.dataset;
      const text = files.get(file);
      if (text === undefined) return status.replaceChildren(`${file} could not be made.`);
      element("a", { href: URL.createObjectURL(new Blob([text])), download: saveAs }).click();
    });
  }
}
