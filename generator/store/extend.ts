import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { openStore, type Damage } from "./directory.ts";
import { entryFor } from "./filing.ts";
import { furthest, roundsKey, searchedInVain, type Rounds, type SoundEntry } from "./format.ts";
import { GOALS, type GoalName, type Try } from "./goals.ts";
import type { StoreWriter } from "./update.ts";
import { figure } from "../reports/count.ts";

export interface ExtendOptions {
  /** The stores that say what is settled and how far the search has gone, the writer's among them. */
  readonly stores: readonly string[];
  readonly effort: number;
  readonly goal?: GoalName;
  readonly searches?: readonly string[];
  readonly seed?: string;
  /** Leaves alone what a cited theorem settles. */
  readonly unsolvedOnly?: boolean;
  readonly jobs?: number;
  readonly onDamaged: (damage: Damage) => void;
  /** Hears of a search that threw. Its monoid is left out of the rest of the run. */
  readonly onFailure: (label: string, message: string) => void;
}

/** How many certificates a run found, and how many monoids it leaves in want of one. */
export interface Extension {
  readonly found: number;
  readonly unsolved: number;
  readonly citedOnly: number;
}

/** A monoid that falls short of the goal. */
interface Want {
  readonly isCited: boolean;
  readonly rounds: Rounds;
}

/**
 * Searches for the certificates that `labels` lack, a round at a time, so that cheap
 * rounds see every monoid before costly ones see any. What is found for a label depends on the
 * seed and, except in borrowing, on nothing else.
 */
export async function extendStore(
  labels: readonly string[],
  writer: StoreWriter,
  options: ExtendOptions,
): Promise<Extension> {
  const { goal = "effective", effort, searches, seed, stores, unsolvedOnly, jobs } = options;
  const wants = await findWants(labels, options);
  const failed = new Set<string>();
  let found = 0;

  for (let round = 1; round <= effort; round++) {
    for (const { name, from } of GOALS[goal].searches) {
      if (round < from || searches?.includes(name) === false) continue;
      const key = roundsKey(name, seed);
      const due = [...wants]
        .filter(
          ([, { isCited, rounds }]) => !(isCited && unsolvedOnly) && (rounds[key] ?? 0) < round,
        )
        .sort(([, x], [, y]) => Number(x.isCited) - Number(y.isCited))
        .flatMap(([label]) => (failed.has(label) ? [] : label));
      const progress = startProgress(`Round ${round}, ${name}`, due.length);
      const context = { goal, name, round, seed, stores };
      const run = { context, jobs, ordered: false, costly: true };
      const before = found;
      for await (const { label, entry, seconds, failure } of runTask(searchTask, due, run)) {
        if (failure !== undefined) {
          failed.add(label);
          options.onFailure(label, failure);
        } else writer.add(entry ?? searchedInVain(label, key, round, seconds));
        if (entry && wants.delete(label)) found++;
        progress.advance(1, `${figure(found - before)} found`);
      }
      writer.save();
      progress.finish();
    }
  }
  const citedOnly = [...wants.values()].filter(({ isCited }) => isCited).length;
  return { found, unsolved: wants.size - citedOnly, citedOnly };
}

async function findWants(
  labels: readonly string[],
  { goal = "effective", stores, jobs, onDamaged }: ExtendOptions,
): Promise<Map<string, Want>> {
  const wants = new Map<string, Want>();
  const progress = startProgress("Checking what is settled", labels.length);
  for await (const survey of runTask(surveyTask, labels, { context: { goal, stores }, jobs })) {
    progress.advance();
    if (!survey) continue;
    survey.damaged.forEach(onDamaged);
    if (survey.want) wants.set(survey.label, survey.want);
  }
  progress.finish();
  return wants;
}

export const surveyTask = defineTask(
  import.meta.url,
  "surveyTask",
  async (label: string, { goal, stores }: { goal: GoalName; stores: readonly string[] }) => {
    const damaged: Damage[] = [];
    const rounds: [string, number][] = [];
    let isCited = false;
    for (const store of stores) {
      const standing = await GOALS[goal].standing(label, store, (at, reason) => {
        damaged.push({ label: at, reason });
      });
      if (standing === "met") return damaged.length > 0 ? { label, damaged } : undefined;
      isCited = standing === "cited";
      const entry = openStore(store).entry(label);
      if (entry?.kind === "searched") rounds.push(...Object.entries(entry.rounds));
    }
    return { label, damaged, want: { isCited, rounds: furthest(rounds) } };
  },
);

export const searchTask = defineTask(
  import.meta.url,
  "searchTask",
  async (
    label: string,
    { goal, ...attempt }: Try & { goal: GoalName },
  ): Promise<{ label: string; entry?: SoundEntry; seconds?: number; failure?: string }> => {
    const start = process.threadCpuUsage();
    try {
      const certificate = await GOALS[goal].seek(label, attempt);
      if (certificate) return { label, entry: entryFor(certificate) };
      const { user, system } = process.threadCpuUsage(start);
      return { label, seconds: (user + system) / 1e6 };
    } catch (error) {
      return {
        label,
        failure: `round ${attempt.round} of ${attempt.name} failed: ${String(error)}`,
      };
    }
  },
);
