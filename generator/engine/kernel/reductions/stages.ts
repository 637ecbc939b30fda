import { canonicalForm } from "../words/label.ts";
import { isLeftCycleFree, isRightCycleFree, type Presentation } from "../words/presentation.ts";
import { alphabet } from "../words/word.ts";
import { reduce, type Reduction } from "./reduction.ts";

/** A presentation, and the reductions that lead to it. */
export interface Stage {
  readonly reductions: readonly Reduction[];
  readonly presentation: Presentation;
}

/**
 * The presentation itself and then everything that the reductions of survey §3 make of it, nearest
 * first. The last stages are special, cycle-free, or `bua = ava` or `bua = a` up to symmetry.
 */
export function* stagesOf(presentation: Presentation): Generator<Stage> {
  let stage: Stage | undefined = { reductions: [], presentation };
  for (;;) {
    yield stage;
    const next: Stage | undefined =
      extend(stage, { kind: "unused-generators" }) ??
      extend(stage, { kind: "weak-compression" }) ??
      extend(stage, { kind: "strong-compression" });
    if (!next) break;
    stage = next;
  }
  if (!isLeftCycleFree(stage.presentation) && isRightCycleFree(stage.presentation)) {
    stage = extend(stage, { kind: "reversal" });
  }
  for (const keep of ["lhs", "rhs"] as const) {
    const last = stage && extend(stage, { kind: "two-generators", keep });
    if (last) yield last;
  }
}

/** A stage whose presentation is the one that its label spells. */
export type Target = Stage & { readonly label: string };

/** The stages that are worth a search: the original, and those on two generators. */
export function targetsOf(presentation: Presentation): Target[] {
  return [...stagesOf(presentation)]
    .filter((stage, index) => index === 0 || stage.presentation.generators.length <= 2)
    .map(canonicalStage);
}

/** `stage`, carried on to the presentation that its label spells. */
export function canonicalStage(stage: Stage): Target {
  const { label, presentation, symmetry } = canonicalForm(stage.presentation);
  const { reversed, swapped, letters } = symmetry;
  const reductions = [...stage.reductions];
  if (reversed) reductions.push({ kind: "reversal" });
  if (swapped || letters !== alphabet(letters.length).join("")) {
    reductions.push({ kind: "renaming", letters, swapped });
  }
  return { label, presentation, reductions };
}

function extend(stage: Stage, reduction: Reduction): Stage | undefined {
  const presentation = reduce(stage.presentation, reduction);
  return presentation && { reductions: [...stage.reductions, reduction], presentation };
}
