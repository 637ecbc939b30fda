import { checkWords, type Presentation } from "../../engine/kernel/words/presentation.ts";
import type { Word } from "../../engine/kernel/words/word.ts";
import { decideConjugacy, type Conjugacy } from "../../engine/structure/conjugacy/decide.ts";
import { monoidOf } from "../../engine/structure/conjugacy/monoid.ts";
import { explainDoubt, witnessNames } from "./doubts.ts";

/** The answers as plain data. `null` is unknown, and the witnesses are `null` unless conjugate. */
export interface ConjugacyReport {
  readonly conjugate: boolean | null;
  readonly transposed: boolean | null;
  readonly x: Word | null;
  readonly y: Word | null;
  readonly reasons: { readonly conjugate: string; readonly transposed: string };
}

const VALUES = { yes: true, no: false, unknown: null } as const;

export function reportOf(
  { conjugate, transposed }: Conjugacy,
  presentation: Presentation,
): ConjugacyReport {
  const [x, y] = witnessNames(presentation);
  const reason = (finding: typeof conjugate, equations: string): string =>
    finding.kind === "yes"
      ? `The word problem confirms that ${equations}.`
      : explainDoubt(finding, presentation);
  return {
    conjugate: VALUES[conjugate.kind],
    transposed: VALUES[transposed.kind],
    x: conjugate.kind === "yes" ? conjugate.x : null,
    y: conjugate.kind === "yes" ? conjugate.y : null,
    reasons: {
      conjugate: reason(conjugate, `U${x} = ${x}V and ${y}U = V${y}`),
      transposed: reason(transposed, `U = ${x}${y} and V = ${y}${x}`),
    },
  };
}

/** Whether `u` and `v` are conjugate, and whether they are transposed. */
export function conjugacyOf(
  presentation: Presentation,
  u: Word,
  v: Word,
  effort?: number,
): ConjugacyReport {
  checkWords(presentation, u, v);
  return reportOf(decideConjugacy(monoidOf(presentation, effort), u, v), presentation);
}
