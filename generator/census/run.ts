import { hasAdianSystem } from "../engine/kernel/adian/system.ts";
import { cheapCertificate } from "../engine/decision/cheap.ts";
import { checked } from "../engine/kernel/certificate/check.ts";
import { isEffective, type Certificate } from "../engine/kernel/certificate/format.ts";
import { solve } from "../engine/decision/solve.ts";
import { adianBehaviour } from "../engine/decision/terminate.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { compareLabels } from "../ranges/enumerations.ts";
import type { Labels } from "../ranges/ranges.ts";
import type { Shard } from "../ranges/shard.ts";
import { spelledBy } from "../ranges/spelling.ts";
import { openStore, storedCertificates, type Damage } from "../store/directory.ts";
import { roundsInPlaceOfStore } from "../store/sparse.ts";
import type { Parts } from "./parts.ts";
import { type Census, type CensusVerdict } from "./result.ts";
import { firstRouteOf } from "../store/routes.ts";

export interface CensusOptions {
  /** The store's folder. */
  readonly store?: string;
  readonly jobs?: number;
}

export interface RecheckOptions extends CensusOptions {
  /** Takes only this share of the labels, spread evenly through them. */
  readonly shard?: Shard;
  readonly parts?: Parts;
}

/** Labels travel to a worker in one string, since most cost less to settle than to send alone. */
const MOST_IN_SLICE = 2048;

/**
 * Checks a certificate for each of `labels`: from the criteria, the store or, for a relation that is
 * too long for the store to keep them all, the first round of search.
 */
export async function runCensus(
  labels: Labels,
  { store, jobs, shard = { index: 1, count: 1 }, parts }: RecheckOptions = {},
): Promise<Census> {
  const damaged = new Map(
    openStore(store)
      .strays()
      .map((damage) => [damage.label, damage]),
  );
  const outcomes: CensusVerdict[] = [];
  const members: number[] = [];
  const unsolved: string[] = [];
  const progress = startProgress("Checking", Math.ceil(labels.length / shard.count));
  const slices = Array.from(slicesOf(labels, shard), (text) => ({ text, saved: parts?.get(text) }));
  const due = slices.flatMap(({ text, saved }) => (saved ? [] : text));
  const results = runTask(sliceTask, due, { context: { store }, jobs });
  for (const { text, saved } of slices) {
    const part: Census = saved ?? (await results.next()).value;
    if (!saved) parts?.save(text, part);
    const places = part.outcomes.map((outcome) => placeOf(outcome, outcomes));
    for (const outcome of part.members) members.push(places[outcome]);
    for (const damage of part.damaged) damaged.set(damage.label, damage);
    unsolved.push(...part.unsolved);
    progress.advance(part.total);
  }
  await results.return(undefined);
  progress.finish();
  unsolved.sort(compareLabels);
  return { total: members.length, outcomes, members, unsolved, damaged: [...damaged.values()] };
}

/** The slices are the same however they are shared out, so that a later run can join the shards. */
function* slicesOf(labels: Labels, { index, count }: Shard): Generator<string> {
  const size = Math.min(Math.ceil(labels.length / 256), MOST_IN_SLICE);
  let slice = [];
  let position = 0;
  for (const label of labels) {
    if (Math.floor(position++ / size) % count !== index - 1 || slice.push(label) < size) continue;
    yield slice.join(" ");
    slice = [];
  }
  if (slice.length > 0) yield slice.join(" ");
}

/** The position of `outcome` in `outcomes`, to which it is added if it is new. */
function placeOf(outcome: CensusVerdict, outcomes: CensusVerdict[]): number {
  const known = outcomes.findIndex(
    ({ method, route }) => method === outcome.method && route === outcome.route,
  );
  return known < 0 ? outcomes.push(outcome) - 1 : known;
}

export const sliceTask = defineTask(
  import.meta.url,
  "sliceTask",
  async (slice: string, context: { store?: string }): Promise<Census> => {
    const outcomes: CensusVerdict[] = [];
    const members: number[] = [];
    const unsolved: string[] = [];
    const damaged: Damage[] = [];
    const stored = storedCertificates(context, (label, reason) => damaged.push({ label, reason }));
    for (const label of slice.split(" ")) {
      const presentation = spelledBy(label);
      // `solve` would give the same, after spelling out a label and a presentation that go unused.
      const cheap = cheapCertificate(presentation);
      const certificate = cheap
        ? checked(cheap)
        : (await solve(presentation, { effort: roundsInPlaceOfStore(presentation), ...stored }))
            .certificate;
      if (!certificate) unsolved.push(label);
      const outcome = certificate ? outcomeOf(certificate) : await unsolvedOutcome(presentation);
      members.push(placeOf(outcome, outcomes));
    }
    return { total: members.length, outcomes, members, unsolved, damaged };
  },
);

function outcomeOf(certificate: Certificate): CensusVerdict {
  const method = certificate.criterion.kind;
  return { method, effective: isEffective(method), route: firstRouteOf(certificate) };
}

async function unsolvedOutcome(presentation: Presentation): Promise<CensusVerdict> {
  const loops =
    hasAdianSystem(presentation) && (await adianBehaviour(presentation)).kind === "loops";
  return { method: null, effective: false, route: loops ? "unsolved-loop" : "unsolved" };
}
