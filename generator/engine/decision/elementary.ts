import type { Presentation } from "../kernel/words/presentation.ts";
import { letterCounts, type Word } from "../kernel/words/word.ts";
import { adianConstructions } from "./adian.ts";
import { literalQuotient } from "./classes.ts";
import type { Step } from "../kernel/rewriting/derivation.ts";
import { EQUAL, no, record, type Procedure } from "./procedure.ts";
import { countDifference } from "./counts.ts";

/** A free monoid: the two sides of the relation are the same word. */
export const FREE: Procedure = {
  compare: (x, y) => (x === y ? EQUAL : no({ kind: "finite-class", word: x, size: 1 })),
  derive: () => [],
  divide(side, word, divisor) {
    const quotient = literalQuotient(side, word, divisor);
    if (quotient === undefined) return no({ kind: "finite-class", word, size: 1 });
    return { kind: "divisible", quotient };
  },
  normalForm: (word) => word,
};

/** One generator and different sides: from `index` on, powers repeat with a `period`. */
export function monogenicProcedure({ generators, lhs, rhs }: Presentation): Procedure {
  const index = Math.min(lhs.length, rhs.length);
  const period = Math.abs(lhs.length - rhs.length);
  const normalForm = (word: Word): Word =>
    word.slice(0, index + (Math.max(word.length - index, 0) % period));
  return {
    compare(x, y) {
      const forms = [normalForm(x), normalForm(y)] as const;
      return forms[0] === forms[1]
        ? EQUAL
        : no({ kind: "normal-forms", symbols: generators, forms });
    },
    derive(x, y, budget) {
      const steps: Step[] = [];
      const forward = x.length > y.length === lhs.length > rhs.length;
      for (let n = Math.abs(x.length - y.length); n > 0; n -= period)
        record(steps, 0, forward, budget);
      return steps;
    },
    divide(side, word, divisor, budget) {
      if (word.length >= divisor.length || word.length < index) {
        return FREE.divide(side, word, divisor, budget);
      }
      const laps = Math.ceil((divisor.length - word.length) / period);
      return {
        kind: "divisible",
        quotient: "a".repeat(word.length + laps * period - divisor.length),
      };
    },
    normalForm,
  };
}

/** ⟨a, b | ab = ba⟩, where letter counts settle what would take quadratically many steps. */
export function commutativeProcedure(presentation: Presentation): Procedure {
  const spell = ([a, b]: number[]): Word => "a".repeat(a) + "b".repeat(b);
  const normalForm = (word: Word): Word => spell(letterCounts(word, 2));
  return {
    compare: (x, y) => (normalForm(x) === normalForm(y) ? EQUAL : no({ kind: "letter-counts" })),
    derive: adianConstructions(presentation).derive,
    divide(_side, word, divisor) {
      const left = countDifference(word, divisor, 2);
      if (left.some((count) => count < 0)) return no({ kind: "too-few-letters" });
      return { kind: "divisible", quotient: spell(left) };
    },
    normalForm,
  };
}
