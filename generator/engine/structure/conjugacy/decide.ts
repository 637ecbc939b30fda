import { countsAllowEquality } from "../../decision/counts.ts";
import { dovetail } from "../../decision/procedure.ts";
import { within, type Limits, type Unknown } from "../../kernel/budget.ts";
import type { Word } from "../../kernel/words/word.ts";
import { no, yes, type Attempt, type Finding } from "./answer.ts";
import { conjugacyAttempts, transpositionAttempts } from "./attempts.ts";
import { itself, leastRotation, type Witnesses } from "./cyclic-word.ts";
import type { Monoid } from "./monoid.ts";
import type { Question } from "./searches.ts";

/** Each yes has witnesses that the word problem has checked; a transposition's serve for both. */
export interface Conjugacy {
  /** Whether `Ux = xV` and `yU = Vy` for some `x` and `y`. */
  readonly conjugate: Finding | Unknown;
  /** Whether `U = xy` and `V = yx` for some `x` and `y`. */
  readonly transposed: Finding | Unknown;
}

/** Each of the two questions gets so many steps at effort 0, and more for each letter. */
const STEPS = { base: 250_000, perLetter: 2 };

/** Whether `u` and `v` are conjugate, and whether they are transposed. */
export function decideConjugacy(monoid: Monoid, u: Word, v: Word): Conjugacy {
  const size = u.length + v.length;
  const limits = { steps: (STEPS.base + STEPS.perLetter * size) * 4 ** monoid.effort };
  const settle = (attempts: (question: Question) => Attempt[]): Finding | Unknown =>
    within(limits, (budget) => dovetail(budget, size / 8, attempts({ monoid, u, v, budget })));

  const plain = plainFinding(monoid, u, v, limits);
  const conjugate = plain ?? settle(conjugacyAttempts);
  if (conjugate.kind === "no") return { conjugate, transposed: no({ kind: "not-conjugate" }) };

  const transposed = checked(
    monoid,
    plain ?? settle((question) => withDivision(question, conjugate)),
    ({ x, y }) => [
      [u, x + y],
      [v, y + x],
    ],
    limits,
  );
  if (transposed.kind === "yes") return { conjugate: transposed, transposed };
  const equations = ({ x, y }: Witnesses): [Word, Word][] => [
    [u + x, x + v],
    [y + u, v + y],
  ];
  return { conjugate: checked(monoid, conjugate, equations, limits), transposed };
}

/** The cases in which the two questions have one answer, for a simple reason. */
function plainFinding(
  monoid: Monoid,
  u: Word,
  v: Word,
  limits: Partial<Limits>,
): Finding | undefined {
  const { presentation } = monoid;
  const [first, second] = [u, v].map((word) => leastRotation(itself(word)));
  if (first.word === second.word) {
    const cut = (first.x.length - second.x.length + u.length) % Math.max(u.length, 1);
    return yes({ x: u.slice(0, cut), y: u.slice(cut) });
  }
  // Lentin and Schützenberger: in a free monoid only rotations are conjugate.
  if (presentation.lhs === presentation.rhs) return no({ kind: "free" });
  if (!countsAllowEquality(presentation, u, v)) return no({ kind: "letter-counts" });
  return monoid.decider().equal(u, v, limits).kind === "equal" ? yes({ x: "", y: u }) : undefined;
}

/** Adds a guess that is always right in a group: `x` conjugates, and `y` is what it leaves of `U`. */
function withDivision(question: Question, conjugate: Finding | Unknown): Attempt[] {
  const { monoid, u, v, budget } = question;
  const attempts = transpositionAttempts(question);
  if (conjugate.kind !== "yes") return attempts;
  const { x } = conjugate;
  const divide: Attempt = () => {
    const limits = { steps: budget.remaining };
    const division = monoid.decider().divide("left", u, x, limits);
    if (division.kind === "unknown") budget.spend(Infinity);
    if (division.kind !== "divisible") return undefined;
    const y = division.quotient;
    return monoid.decider().equal(y + x, v, limits).kind === "equal" ? yes({ x, y }) : undefined;
  };
  return [...attempts, divide];
}

/** A yes stands only if the word problem confirms its equations. One that it denies is a bug. */
function checked(
  monoid: Monoid,
  finding: Finding | Unknown,
  equations: (witnesses: Witnesses) => [Word, Word][],
  { steps }: Pick<Limits, "steps">,
): Finding | Unknown {
  if (finding.kind !== "yes") return finding;
  for (const [left, right] of equations(finding)) {
    if (left === right) continue;
    const answer = monoid.decider().equal(left, right, { steps: 4 * steps });
    if (answer.kind === "unknown") return answer;
    if (answer.kind === "different") throw new Error("a witness of conjugacy is wrong");
  }
  return finding;
}
