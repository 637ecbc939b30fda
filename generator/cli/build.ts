import { counted, figure } from "../reports/count.ts";
import { writeLine } from "../runtime/output.ts";
import { buildSite, type BuildOptions } from "../site/build.ts";
import { MonoidsCommand } from "./command.ts";

export const command = new MonoidsCommand("build")
  .description(
    "Build the site, with a page for each monoid in the catalogue. Unchanged pages are kept, " +
      "and an interrupted build resumes. The old site stays whole until the new one is ready.",
  )
  .catalogueOption("default")
  .option("--out <dir>", "the folder to write", "dist")
  .option("--base <path>", "the path under which the site will be served (default: /)")
  .option("--site <url>", "the site's public address, for citations and the sitemap")
  .option("--source-url <url>", "link every page to the project's source")
  .option("--install-url <url>", "link every page to how to install the command")
  .option("--report-url <url>", "link every page to where errors are reported")
  .option("--lean", "write no files beside a monoid's page; the browser makes them on a click")
  .shardOption()
  .storeOption()
  .jobsOption()
  .examples(
    "monoids build",
    "monoids build --catalogue mine.csv --out public_html --base /~me/",
    "monoids build --catalogue census --shard 2/8 --out shards/2",
  )
  .action(async (options: BuildOptions) => {
    const { pages, rendered } = await buildSite(options);
    const counts = `${figure(rendered)} rendered, ${figure(pages - rendered)} unchanged`;
    await writeLine(`${options.out}: ${counted(pages, "monoid")} (${counts})`);
  });
