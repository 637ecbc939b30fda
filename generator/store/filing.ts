import { chainOf } from "../engine/kernel/certificate/check.ts";
import { certificateOf, type Certificate } from "../engine/kernel/certificate/format.ts";
import type { Reduction } from "../engine/kernel/reductions/reduction.ts";
import { targetsOf } from "../engine/kernel/reductions/stages.ts";
import { canonicalForm, fromCanonical } from "../engine/kernel/words/label.ts";
import { alphabet } from "../engine/kernel/words/word.ts";
import type { SoundEntry } from "./format.ts";

/**
 * The entry that keeps a checked certificate. If its reductions end at a monoid that `solve` looks
 * up, it is filed there, to serve all that reduce to that monoid; otherwise under its own label.
 */
export function entryFor(certificate: Certificate): SoundEntry {
  const { presentation, reductions, criterion } = certificate;
  const last = chainOf(certificate)[reductions.length];
  const target = targetsOf(presentation).find(
    ({ presentation: { generators, lhs, rhs } }) =>
      lhs === last.lhs && rhs === last.rhs && generators.length === last.generators.length,
  );
  if (target) {
    const filed = certificateOf(target.presentation, [], criterion);
    return { kind: "certificate", label: target.label, certificate: filed };
  }

  const { label, presentation: canonical, symmetry } = canonicalForm(presentation);
  const identity = alphabet(canonical.generators.length).join("");
  const letters = fromCanonical(identity, { ...symmetry, reversed: false });
  const back: Reduction[] = [];
  if (symmetry.swapped || letters !== identity) {
    back.push({ kind: "renaming", letters, swapped: symmetry.swapped });
  }
  if (symmetry.reversed) back.push({ kind: "reversal" });
  const filed = certificateOf(canonical, [...back, ...reductions], criterion);
  return { kind: "certificate", label, certificate: filed };
}
