import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { readStoreFile, storeFileNames } from "./directory.ts";
import { readEntry, type StoreEntry } from "./format.ts";
import { checkEntry } from "./update.ts";

/** Every line of a store, after the checker has seen it. Nothing is written. */
export async function* auditStore(directory: string, jobs?: number): AsyncGenerator<StoreEntry> {
  const names = storeFileNames(directory);
  const progress = startProgress(`Checking the files of ${directory}`, names.length);
  for await (const entries of runTask(auditTask, names, { context: directory, jobs })) {
    yield* entries;
    progress.advance();
  }
  progress.finish();
}

export const auditTask = defineTask(
  import.meta.url,
  "auditTask",
  (name: string, directory: string): StoreEntry[] => {
    const { lines, strays } = readStoreFile(directory, name);
    return [
      ...Array.from(lines.values(), (line) => checkEntry(readEntry(line))),
      ...strays.map(({ label, reason }) => ({ kind: "damaged", label, reason }) as const),
    ];
  },
);
