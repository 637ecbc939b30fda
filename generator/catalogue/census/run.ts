import { hasAdianSystem } from "../../engine/kernel/adian/system.ts";
import { cheapCriteria } from "../../engine/kernel/criteria/cheap.ts";
import { stagesOf } from "../../engine/kernel/reductions/stages.ts";
import { solve } from "../../engine/search/solve.ts";
import { adianBehaviour } from "../../engine/search/terminate.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { defineTask, runTask } from "../../runtime/pool.ts";
import { startProgress } from "../../runtime/progress.ts";
import { compareLabels } from "../enumerations.ts";
import { spelledBy } from "../spelling.ts";
import { openStore, storedCertificates, type Damage } from "../store/directory.ts";
import { routeOf, type Census, type Outcome } from "./result.ts";

export interface CensusOptions {
  /** The store's folder. */
  readonly store?: string;
  readonly jobs?: number;
}

/** Checks a certificate for each of `labels`, from the criteria or the store. None is searched for. */
export async function runCensus(
  labels: readonly string[],
  { store, jobs }: CensusOptions = {},
): Promise<Census> {
  const damaged = new Map(
    openStore(store)
      .strays()
      .map((damage) => [damage.label, damage]),
  );
  const outcomes: Outcome[] = [];
  const members: number[] = [];
  const unsolved: string[] = [];
  const progress = startProgress("Checking", labels.length);
  for await (const { damage, ...outcome } of runTask(verdictTask, labels, {
    context: { store },
    jobs,
  })) {
    if (damage) for (const item of damage) damaged.set(item.label, item);
    if (outcome.method === null) unsolved.push(labels[members.length]);
    const known = outcomes.findIndex(
      ({ method, route }) => method === outcome.method && route === outcome.route,
    );
    members.push(known < 0 ? outcomes.push(outcome) - 1 : known);
    progress.advance();
  }
  progress.finish();
  unsolved.sort(compareLabels);
  return { total: labels.length, outcomes, members, unsolved, damaged: [...damaged.values()] };
}

export const verdictTask = defineTask(
  import.meta.url,
  "verdictTask",
  async (label: string, context: { store?: string }): Promise<Outcome & { damage?: Damage[] }> => {
    const presentation = spelledBy(label);
    let damage: Damage[] | undefined;
    const stored = storedCertificates(context, (at, reason) => {
      (damage ??= []).push({ label: at, reason });
    });
    const { method, effective, certificate } = await solve(presentation, { effort: 0, ...stored });
    if (!certificate) {
      const route = (await isKnownToLoop(presentation)) ? "unsolved-loop" : "unsolved";
      return { method, effective, route, damage };
    }
    const route = routeOf(certificate.criterion);
    const isKnown = route === "known" || meetsKnownResult(presentation);
    return { method, effective, route: isKnown ? "known" : route, damage };
  },
);

function meetsKnownResult(presentation: Presentation): boolean {
  for (const stage of stagesOf(presentation)) {
    for (const { kind } of cheapCriteria(stage.presentation)) if (kind !== "weights") return true;
  }
  return false;
}

async function isKnownToLoop(presentation: Presentation): Promise<boolean> {
  return hasAdianSystem(presentation) && (await adianBehaviour(presentation)).kind === "loops";
}
