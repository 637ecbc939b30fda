/** The data of the theorems: a file of certificates for each slice, and the list of those. */
import { openStore, warnOfDamage } from "../store/directory.ts";
import { Rejection } from "../engine/kernel/certificate/rejection.ts";
import { HYPOTHESES } from "../engine/kernel/criteria/hypotheses.ts";
import { presentationOf } from "../engine/kernel/words/presentation.ts";
import { substitute } from "../engine/kernel/words/word.ts";
import { defineTask } from "../runtime/pool.ts";
import { defineData, encodeCertificate, encodeList, encodeWord, type Numbers } from "./encoding.ts";
import { evidenceIn, isEvident, seekEvidence } from "./evidence.ts";
import { provedLabels } from "./range.ts";

/** As in theories/Range.v. */
export const SLICES = 61;

const EFFORT = 4;

export interface Slice {
  readonly number: number;
  readonly labels: readonly string[];
}

export function sliceName(number: number): string {
  return `Slice${number}`;
}

/** The proved range, cut as `slice_of` cuts it. */
export function cutIntoSlices(): Slice[] {
  const slices = Array.from({ length: SLICES }, (_, number) => ({
    number,
    labels: [] as string[],
  }));
  for (const label of provedLabels()) {
    const digits = [...substitute(label.split("-")[0], "01")].reverse().join("");
    slices[parseInt(`1${digits}`, 2) % SLICES].labels.push(label);
  }
  return slices;
}

/** The definitions of a slice's number and data. Stored certificates go to Rocq unchecked. */
export const sliceData = defineTask(
  import.meta.url,
  "sliceData",
  async ({ number, labels }: Slice, store: string | undefined) => {
    const entries: Numbers[] = [];
    for (const label of labels) {
      const entry = await encodeEntry(label, store);
      if (entry) entries.push(entry);
    }
    return { number, text: `Definition number := ${number}.\n${defineData(encodeList(entries))}` };
  },
);

async function encodeEntry(label: string, store?: string): Promise<Numbers | undefined> {
  const [lhs, rhs] = label.split("-");
  const presentation = presentationOf(lhs, rhs, 2);
  if (isEvident(presentation)) return undefined;
  const stored = openStore(store).entry(label);
  if (stored?.kind === "damaged") warnOfDamage(stored);
  let evidence = evidenceIn(stored?.kind === "certificate" ? stored.certificate : undefined);
  // Our checker also accepts Remmers' theorem and general termination proofs. Rocq does not.
  if (stored?.kind === "certificate" || HYPOTHESES["small-overlap-3"](presentation)) {
    evidence ??= await seekEvidence(presentation, EFFORT);
  }
  try {
    return (
      evidence && [encodeWord(lhs), encodeWord(rhs), encodeCertificate(presentation, evidence)]
    );
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    warnOfDamage({ label, reason: error.message });
    return undefined;
  }
}

/** The text of Slices.v. */
export function slicesFile(): string {
  const names = Array.from({ length: SLICES }, (_, number) => sliceName(number));
  return `From Monoids Require Import Lists.
From Monoids Require ${names.join(" ")}.
Definition all := [${names.map((name) => `${name}.slice`).join("; ")}].
`;
}
