import { counted } from "../reports/count.ts";
import { writeLine } from "../runtime/output.ts";
import { mergeShards, type MergeOptions } from "../site/merge.ts";
import { MonoidsCommand } from "./command.ts";

export const command = new MonoidsCommand("merge")
  .description(
    "Join the shards of a build into one site with one search index. The shards are kept.",
  )
  .argument("<shards...>", `the folders written by "build --shard", in any order`)
  .option("--out <dir>", "the folder to write", "dist")
  .storeOption()
  .jobsOption()
  .examples("monoids merge shards/* --out dist")
  .action(async (shards: string[], options: MergeOptions) => {
    const pages = await mergeShards(shards, options);
    await writeLine(`${options.out}: ${counted(pages, "monoid")}`);
  });
