/**
 * A monoid has one complete system, wherever it is shown or used. Its sources are tried in one order,
 * and options decide only how far to go: so a quick caller may get none, but never another.
 */
import { checked } from "../../kernel/certificate/check.ts";
import type { CompleteSystem } from "../../kernel/certificate/complete-system.ts";
import { certificateOf, type Certificate } from "../../kernel/certificate/format.ts";
import { labelOf } from "../../kernel/words/label.ts";
import type { Presentation } from "../../kernel/words/presentation.ts";
import { searchCompletion } from "../../search/completion/search.ts";
import { DEFAULT_EFFORT, solve, type SolveOptions } from "../solve.ts";
import { findSmallSystem } from "./small.ts";
import { storedSystem } from "./stored.ts";
import { completeSystemIn } from "./symmetry.ts";

/** There are few enough relations of this length to search longer on each. */
export const FEW_LETTERS = 10;

export interface SystemOptions extends Pick<
  SolveOptions,
  "effort" | "tried" | "stored" | "onDamaged" | "onSearch"
> {
  /**
   * How long the caller can wait: a few milliseconds, as for one of thousands of pages; a moment; or
   * by default for as many rounds of completion as `effort`.
   */
  readonly patience?: "brief" | "moderate" | "full";
}

export interface Settled {
  /** Effective, if any such was found. */
  readonly certificate: Certificate | null;
  /** Checked, and for the monoid itself, whatever the certificate rests on. */
  readonly completeSystem: CompleteSystem | undefined;
}

/** The verdict on a monoid, and its complete system. */
export async function settle(
  presentation: Presentation,
  { effort = DEFAULT_EFFORT, patience = "full", ...rest }: SystemOptions = {},
): Promise<Settled> {
  const options = { ...rest, effective: true };
  let verdict = await solve(presentation, { ...options, effort: Math.min(effort, DEFAULT_EFFORT) });
  const systemOfVerdict = (): CompleteSystem | undefined =>
    verdict.certificate ? completeSystemIn(verdict.certificate) : undefined;
  let system =
    systemOfVerdict() ??
    storedSystem(presentation, await rest.stored?.(labelOf(presentation)), rest.onDamaged);

  // Otherwise a round that was left out might have given a system that comes before those below.
  if (verdict.effective || effort >= DEFAULT_EFFORT) {
    const isShort = presentation.lhs.length + presentation.rhs.length <= FEW_LETTERS;
    const goesOn = patience !== "brief" || isShort || effort > DEFAULT_EFFORT;
    system ??= findSmallSystem(presentation, 1);
    system ??= goesOn ? findSmallSystem(presentation, 3) : undefined;
    if (!system && !verdict.effective && effort > DEFAULT_EFFORT) {
      verdict = await solve(presentation, { ...options, effort, firstRound: DEFAULT_EFFORT + 1 });
      system = systemOfVerdict();
    }
    for (let round = 1; !system && patience === "full" && round <= effort; round++) {
      system = searchCompletion(presentation, round, "");
      if (system) checked(certificateOf(presentation, [], system));
    }
  }
  const certificate =
    system && !verdict.effective
      ? checked(certificateOf(presentation, [], system))
      : verdict.certificate;
  return { certificate, completeSystem: system };
}
