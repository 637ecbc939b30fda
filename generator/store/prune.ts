import { readFileSync } from "node:fs";
import { join } from "node:path";
import { targetsOf } from "../engine/kernel/reductions/stages.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { spelledBy } from "../ranges/spelling.ts";
import { parseStoreFile, storeFileNames } from "./directory.ts";
import { readEntry, type SoundEntry } from "./format.ts";
import { isSpare } from "./sparse.ts";
import type { StoreWriter } from "./update.ts";
import { figure } from "../reports/count.ts";

/** Takes the spare entries out of a store, but for those that `labels` use. Says how many there were. */
export async function pruneStore(
  directory: string,
  writer: StoreWriter,
  labels: readonly string[],
  jobs?: number,
): Promise<number> {
  const kept = new Set(labels.flatMap((x) => targetsOf(spelledBy(x)).map(({ label }) => label)));
  const names = storeFileNames(directory);
  const progress = startProgress("Files", names.length);
  let removed = 0;
  for await (const spare of runTask(spareTask, names, { context: directory, jobs })) {
    for (const entry of spare.filter(({ label }) => !kept.has(label))) {
      writer.remove(entry);
      removed++;
    }
    progress.advance(1, `${figure(removed)} removed`);
  }
  progress.finish();
  return removed;
}

export const spareTask = defineTask(
  import.meta.url,
  "spareTask",
  async (name: string, directory: string): Promise<SoundEntry[]> => {
    const { lines } = parseStoreFile(readFileSync(join(directory, name), "utf8"), name);
    const spare = [];
    for (const entry of Array.from(lines.values(), readEntry)) {
      if (entry.kind === "certificate" && (await isSpare(entry))) spare.push(entry);
    }
    return spare;
  },
);
