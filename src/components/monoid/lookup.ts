import { SOURCE_FILE } from "../../../generator/pages/file-names.ts";
import { element } from "../../element.ts";
import { counted } from "../../../generator/reports/count.ts";
import { href } from "../../links.ts";
import type { tasks } from "../../worker/lookup.worker.ts";
import { Runner } from "../../worker/runner.ts";
import { activate } from "./activate.ts";
import { absolute, part } from "./engine-panel.ts";
import LookupWorker from "../../worker/lookup.worker.ts?worker";

/** Rounds of search: enough to use every method at first, and hours of work at most. */
const [FIRST_EFFORT, MOST_EFFORT] = [4, 12];

/** Shows the monoid that the address names, as a built page would. */
export async function lookUp(root: HTMLElement): Promise<void> {
  const query = new URLSearchParams(location.search);
  const text = query.get("p")?.trim();
  if (!text) return;
  const asked = Number.parseInt(query.get("effort") ?? "");
  const effort = asked >= 0 ? Math.min(asked, MOST_EFFORT) : FIRST_EFFORT;
  part<HTMLInputElement>(root, "[name=p]").value = text;

  const status = part(root, ".status");
  const runner = new Runner<typeof tasks>(LookupWorker, status);
  const loaded = await Promise.all([
    runner.run("lookUp", { text, effort, address: absolute(href("/")) }),
    import("../../../generator/pages/mdx.ts"),
    import("./page-html.tsx"),
  ]).catch(() => runner.fail("Lookup could not be loaded. Reload the page and try again."));
  if (!loaded?.[0]) return;
  const [found, { parseMdx }, { pageHtml }] = loaded;

  const { mdx, frontmatter, files, record, nextEffort } = found.page;
  const texts = new Map(files.map(({ name, text }) => [name, text])).set(SOURCE_FILE, mdx);
  const fileHref = (name: string): string => URL.createObjectURL(new Blob([texts.get(name) ?? ""]));
  const view = part(root, ".found");
  view.innerHTML = pageHtml(parseMdx(mdx), frontmatter, { fileHref });
  root.querySelectorAll(".introduction").forEach((node) => node.remove());
  document.title = document.title.replace(/^[^·]*/, () => `${frontmatter.title} `);

  status.append(...found.warnings.map((warning) => element("p", { className: "result" }, warning)));
  if (record.method === "unsolved" && nextEffort <= MOST_EFFORT) {
    const address = `?${new URLSearchParams({ p: text, effort: String(nextEffort) })}`;
    const link = element("a", { href: address }, "Search for longer");
    const rounds = ` (${counted(nextEffort, "round")}, in this browser).`;
    part(view, ".verdict").append(element("p", { className: "no-print" }, link, rounds));
  }
  activate(view);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}
