import { expect, test } from "vitest";
import { openStore } from "../../../generator/store/directory.ts";
import { cheapCriteria } from "../../../generator/engine/kernel/criteria/cheap.ts";
import { presentationOf } from "../../../generator/engine/kernel/words/presentation.ts";
import { seededRandom } from "../../../generator/engine/search/random.ts";
import { wordsOfLength } from "../../../generator/engine/kernel/words/word.ts";
import { windowGuard } from "../../../generator/engine/decision/windows/guard.ts";
import { trapsOf } from "../../../generator/engine/decision/windows/traps.ts";
import { wordTerm } from "../../../generator/rocq/encoding.ts";
import { evidenceIn, isEvident } from "../../../generator/rocq/evidence.ts";
import { provedLabels } from "../../../generator/rocq/range.ts";
import { evaluation, expectAgreement, pairsFor } from "./comparison.ts";

const MONOIDS_OF_A_KIND = 3;
const random = seededRandom("decide");
const pick = (items) => items[random(items.length)];

function kindsOf(presentation, criterion) {
  const [cheap] = cheapCriteria(presentation);
  if (!criterion) return [cheap?.kind ?? "found by verify"];
  if (criterion.kind === "windows") return criterion.steps.map((step) => step.memory ?? step.kind);
  const { definitions, order } = criterion;
  return [
    "system",
    definitions.length > 0 && "new generators",
    order.levels.length > 1 && "wreath order",
    order.weights && "weighted order",
    order.reversed && "reversed order",
  ].filter(Boolean);
}

/** A few monoids of the proved range for each kind of certificate, and each kind of step. */
function sampleByKind() {
  const byKind = new Map();
  const store = openStore();
  for (const label of provedLabels()) {
    const presentation = presentationOf(...label.split("-"), 2);
    const criterion = isEvident(presentation)
      ? undefined
      : evidenceIn(store.entry(label)?.certificate);
    for (const kind of new Set(kindsOf(presentation, criterion))) {
      if (!byKind.has(kind)) byKind.set(kind, []);
      byKind.get(kind).push({ presentation, criterion });
    }
  }
  return [...byKind].flatMap(([kind, all]) =>
    Array.from({ length: MONOIDS_OF_A_KIND }, () => ({ kind, ...pick(all) })),
  );
}

/** Pairs whose comparison starts with an endless run of Adian's algorithm. */
function endlessPairs({ presentation, criterion }) {
  if (criterion?.kind !== "windows") return [];
  const guard = windowGuard(presentation, trapsOf(presentation, criterion));
  return [...wordsOfLength(2, 10)]
    .map((x) => [x, x[0] === "a" ? "ba" : "ab"])
    .filter(([x, y]) => guard(y[0], (i) => x[i], 5000).kind === "dead")
    .slice(0, 8);
}

test("decide, run in Rocq, agrees with monoids equal", async () => {
  const groups = sampleByKind().map((monoid) => {
    const endless = endlessPairs(monoid);
    return { ...monoid, endless, pairs: [...pairsFor(random, monoid.presentation, 8), ...endless] };
  });
  const questions = groups.map(({ presentation: { lhs, rhs }, pairs }) =>
    evaluation(`decide ${wordTerm(lhs)} ${wordTerm(rhs)}`, pairs, wordTerm),
  );
  const opening = "From Monoids Require Import Lists Statement Theorems.";
  const answers = await expectAgreement(groups, [opening, ...questions].join("\n"));

  expect(answers.length).toBeGreaterThanOrEqual(1000);
  expect(groups.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining([
      ...["equal-length", "weights", "self-overlap-free", "small-overlap-3", "system"],
      ...["new generators", "wreath order", "reversed order"],
      ...["symbol", "history", "state", "runs", "merge", "rank", "periodic", "trap"],
    ]),
  );
  for (const step of ["periodic", "trap"]) {
    expect(groups.some(({ kind, endless }) => kind === step && endless.length > 0)).toBe(true);
  }
});
