import { expect, test } from "vitest";
import { censusLabels } from "../../../generator/ranges/enumerations.ts";
import { createDecider } from "../../../generator/engine/decision/decider.ts";
import { divideByBoundedSystem } from "../../../generator/engine/decision/bounded-system.ts";
import { within } from "../../../generator/engine/kernel/budget.ts";
import { byIdeals } from "../../../generator/engine/decision/ideals.ts";
import { rewritingSystemOf } from "../../../generator/engine/decision/systems/use.ts";
import { parsePresentation } from "../../../generator/engine/notation/parse.ts";
import { seededRandom } from "../../../generator/engine/search/random.ts";
import { wordsUpTo } from "../../../generator/engine/kernel/words/word.ts";
import { explainReason } from "../../../generator/reports/word-problem.ts";
import { shortPresentations, solved } from "../structure/short.ts";

const WORDS = [...wordsUpTo(2, 6)];

test("on either side, thousands of answers agree with a search through short quotients", () => {
  const random = seededRandom("ideals");
  const counts = { divisible: 0, no: 0, unknown: 0 };
  for (const { label, presentation } of shortPresentations(2, 7)) {
    const { system, reduce } = solved(presentation) ?? {};
    if (!system) continue;
    const divide = byIdeals(rewritingSystemOf(presentation, system), system.definitions);
    for (const side of ["left", "right"]) {
      const divisor = WORDS[random(31)];
      const times = (q) => reduce(side === "left" ? divisor + q : q + divisor);
      const multiples = new Set(WORDS.map(times));
      for (let i = 0; i < 10; i++) {
        const word = WORDS[random(WORDS.length)];
        const answer = within({ steps: 20_000 }, (budget) => divide(side, word, divisor, budget));
        const question = `${label} ${side} ${word} ${divisor}`;
        counts[answer.kind]++;
        if (answer.kind === "divisible")
          expect(times(answer.quotient), question).toBe(reduce(word));
        if (answer.kind === "no") expect(multiples.has(reduce(word)), question).toBe(false);
      }
    }
  }
  expect(Math.min(counts.divisible, counts.no)).toBeGreaterThan(1_000);
  expect(counts.unknown).toBeLessThan(counts.no / 10);
});

test("in the shortest bua = a and bua = ava, under 0.5% of right divisions are unknown", () => {
  const random = seededRandom("right division");
  const kinds = [];
  for (const label of [...censusLabels(6)].filter(({ length }) => length <= 8)) {
    const presentation = parsePresentation(label);
    const [decider, { reduce }] = [createDecider(presentation), solved(presentation)];
    for (let i = 0; i < 40; i++) {
      const [word, divisor] = [0, 1].map(() => WORDS[random(WORDS.length)]);
      const { kind, quotient } = decider.divide("right", word, divisor, { steps: 600_000 });
      const candidates = kind === "divisible" ? [quotient] : WORDS.slice(0, 31);
      const divides = candidates.some((q) => reduce(q + divisor) === reduce(word));
      expect(divides, `${label} ${word} ${divisor}`).toBe(kind === "divisible");
      kinds.push(kind);
    }
  }
  expect(kinds.filter((kind) => kind === "unknown").length).toBeLessThan(kinds.length / 200);
});

test("in baa = a, aba does not divide ba on the right, though it does in every finite quotient", () => {
  const presentation = parsePresentation("baa=a");
  const { reason } = createDecider(presentation).divide("right", "ba", "aba");
  expect(explainReason(reason, presentation)).toContain(
    "every multiple of the divisor ends with aba",
  );
});

test("rules that are complete for a bounded number of letters agree with a search through quotients", () => {
  const random = seededRandom("bounded");
  const counts = { divisible: 0, no: 0, unknown: 0 };
  for (const { label, presentation } of shortPresentations(2, 7)) {
    const { reduce } = solved(presentation) ?? {};
    if (!reduce || presentation.lhs === presentation.rhs) continue;
    for (let i = 0; i < 20; i++) {
      const [side, word, divisor] = [
        i % 2 ? "left" : "right",
        WORDS[random(127)],
        WORDS[random(31)],
      ];
      const answer = within({ steps: 20_000 }, (budget) =>
        divideByBoundedSystem(presentation, side, word, divisor, budget),
      );
      if (!answer) break;
      counts[answer.kind]++;
      if (answer.kind === "unknown") continue;
      const divides = (q) => reduce(side === "left" ? divisor + q : q + divisor) === reduce(word);
      const candidates = answer.kind === "divisible" ? [answer.quotient] : WORDS;
      expect(candidates.some(divides), `${label} ${side} ${word} ${divisor}`).toBe(
        answer.kind !== "no",
      );
    }
  }
  expect(Math.min(counts.divisible, counts.no)).toBeGreaterThan(200);
});

test("in ab = aaba, aabaa does not divide ab on the left, since the relation keeps the b", () => {
  const presentation = parsePresentation("ab=aaba");
  const { kind, reason } = createDecider(presentation).divide("left", "ab", "aabaa");
  expect(kind).toBe("not-divisible");
  expect(explainReason(reason, presentation)).toContain("keeps the number of letters b");
});
