import { existsSync } from "node:fs";
import { constants } from "node:os";
import { loadCatalogue } from "../catalogue/catalogue.ts";
import type { CensusOptions } from "../census/run.ts";
import { essayLabels } from "../catalogue/essays.ts";
import { isInShard, type Shard } from "../ranges/shard.ts";
import { auditStore } from "../store/audit.ts";
import { DEFAULT_STORE, openStore, warnOfDamage, type Damage } from "../store/directory.ts";
import { extendStore } from "../store/extend.ts";
import { entriesIn } from "../store/merge.ts";
import { pruneStore } from "../store/prune.ts";
import { createStoreWriter, type StoreWriter } from "../store/update.ts";
import { DEFAULT_EFFORT, type SearchName } from "../engine/decision/solve.ts";
import { writeLine } from "../runtime/output.ts";
import { warn } from "../runtime/progress.ts";
import { EXIT } from "./exit-status.ts";
import { MonoidsCommand } from "./command.ts";
import { searchesOption } from "./searches-option.ts";
import { frontierCommand } from "./store-frontier.ts";
import { figure } from "../reports/count.ts";

/** The most finished work that a crash or `kill -9` can lose. */
const SAVE_INTERVAL_MS = 5000;

interface SearchOptions extends CensusOptions {
  catalogue: string;
  effort: number;
  searches?: SearchName[];
  seed?: string;
  unsolvedOnly?: boolean;
  smallOverlap?: boolean;
  systems?: boolean;
  shard?: Shard;
  out?: string;
}

async function search(options: SearchOptions): Promise<void> {
  const { store = DEFAULT_STORE, out = store, shard, jobs, systems, smallOverlap } = options;
  if (out !== store) openStore(store);
  const catalogueStore = existsSync(store) ? store : undefined;
  const { labels } = await loadCatalogue(options.catalogue, { store: catalogueStore, jobs });
  const writer = createStoreWriter(out, warnOfDamage);
  for (const stray of openStore(store).strays()) warnOfDamage(stray);

  const { found, unsolved, citedOnly } = await whileSaving(writer, () =>
    extendStore(shard ? labels.filter((label) => isInShard(label, shard)) : labels, writer, {
      ...options,
      goal: systems ? "system" : smallOverlap ? "withoutSmallOverlap" : "effective",
      stores: [...new Set([store, out])],
      onDamaged: warnOfDamage,
      onFailure(label, message) {
        warn(`internal error: ${label}: ${message}`);
        process.exitCode = EXIT.bug;
      },
    }),
  );
  const cited = smallOverlap ? "with only a cited theorem" : "decidable but not effective";
  const left = systems
    ? `${figure(unsolved)} with no known complete system`
    : `${figure(unsolved)} unsolved, ${figure(citedOnly)} ${cited}`;
  await writeLine(`${figure(found)} found; ${left}`);
}

/** Saves every few seconds while `work` runs, and once more however it ends. */
async function whileSaving<T>(writer: StoreWriter, work: () => Promise<T>): Promise<T> {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  function stop(signal: NodeJS.Signals): void {
    writer.save();
    warn("Stopped, with the work so far saved. The same command goes on from here.");
    process.exit(128 + constants.signals[signal]);
  }
  const timer = setInterval(writer.save, SAVE_INTERVAL_MS);
  for (const signal of signals) process.on(signal, stop);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    writer.save();
    for (const signal of signals) process.off(signal, stop);
  }
}

async function merge(sources: string[], options: CensusOptions): Promise<void> {
  const entries = [];
  for (const source of sources) {
    for await (const entry of entriesIn(source, options.jobs)) {
      if (entry.kind !== "damaged") entries.push(entry);
      else warn(`${reject(entry)} (in ${source})`);
    }
  }
  const writer = createStoreWriter(options.store ?? DEFAULT_STORE, warnOfDamage);
  for (const entry of entries) writer.add(entry);
  writer.save();
  await writeLine(`${figure(entries.length)} merged`);
}

async function prune({ store = DEFAULT_STORE, jobs }: CensusOptions): Promise<void> {
  openStore(store);
  const writer = createStoreWriter(store, warnOfDamage);
  const withPages = [...(await loadCatalogue("named")).labels, ...essayLabels()];
  const removed = await whileSaving(writer, () => pruneStore(store, writer, withPages, jobs));
  await writeLine(`${figure(removed)} removed`);
}

async function check({ store = DEFAULT_STORE, jobs }: CensusOptions): Promise<void> {
  const counts = { certificate: 0, searched: 0, damaged: 0 };
  for await (const entry of auditStore(store, jobs)) {
    counts[entry.kind]++;
    if (entry.kind === "damaged") await writeLine(reject(entry));
  }
  const [accepted, searched, damaged] = Object.values(counts).map(figure);
  await writeLine(`${accepted} accepted, ${searched} searched in vain, ${damaged} damaged`);
}

function reject({ label, reason }: Damage): string {
  process.exitCode = EXIT.rejected;
  return `rejected ${label}: ${reason}`;
}

const searchCommand = new MonoidsCommand("search")
  .summary("search for the certificates that a catalogue lacks (the default)")
  .description("Search for the certificates that a catalogue lacks. Stop it at will: it resumes.")
  .catalogueOption("census")
  .effortOption(DEFAULT_EFFORT)
  .addOption(searchesOption())
  .option("--unsolved-only", "skip monoids that a cited theorem settles")
  .optionExcluding(
    "--small-overlap",
    "search also where a small overlap condition holds",
    "unsolvedOnly",
  )
  .optionExcluding(
    "--systems",
    "seek a complete system for each monoid that has none, settled or not",
    "searches",
    "unsolvedOnly",
    "smallOverlap",
  )
  .seedOption()
  .shardOption()
  .storeOption()
  .option("--out <dir>", "put what is found here, and only read the store")
  .jobsOption()
  .examples(
    "monoids store search --effort 5 --unsolved-only",
    "monoids store search --shard 2/8 --out parts/2",
  )
  .action(search);

const mergeCommand = new MonoidsCommand("merge")
  .description("check other stores, or lines of solve --json, and add them")
  .argument("<source...>", "a store's folder, a file, or - for standard input")
  .storeOption()
  .jobsOption()
  .examples("monoids store merge parts/*", "monoids solve --json baaba=a | monoids store merge -")
  .action(merge);

const pruneCommand = new MonoidsCommand("prune")
  .description("remove the certificates of long relations that the first round of search finds")
  .storeOption()
  .jobsOption()
  .examples("monoids store prune --store my-store")
  .action(prune);

const checkCommand = new MonoidsCommand("check")
  .description("check every line of the store, and name the damaged ones")
  .storeOption()
  .jobsOption()
  .examples("monoids store check --store my-store")
  .action(check);

export const command = new MonoidsCommand("store")
  .description("Extend, merge or check the store of certificates that took a search.")
  .addCommand(searchCommand, { isDefault: true })
  .addCommand(mergeCommand)
  .addCommand(pruneCommand)
  .addCommand(checkCommand)
  .addCommand(frontierCommand)
  .examples("monoids store --catalogue mine.csv --store my-store", "monoids store search --help");
