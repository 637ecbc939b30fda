import { ClassSearch } from "../../decision/classes.ts";
import type { Budget } from "../../kernel/budget.ts";
import type { Word } from "../../kernel/words/word.ts";
import { CyclicSearch } from "./allseq.ts";
import { no, yes, type Finding } from "./answer.ts";
import { itself, meet, type Witnesses } from "./cyclic-word.ts";
import type { Monoid } from "./monoid.ts";

/** Two words of a monoid, and the budget that all attempts on them share. */
export interface Question {
  readonly monoid: Monoid;
  readonly u: Word;
  readonly v: Word;
  readonly budget: Budget;
}

/** What a question to the decider is taken to cost, and may cost, for each letter. */
const DECIDER = { usual: 50, most: 2_000 };

/** A shortest `x` with `Ux = xV`, unless the word problem is too hard for a shorter one. */
export function searchConjugator(question: Question): Word | undefined {
  const { monoid, u, v, budget } = question;
  const { lhs, rhs } = monoid.presentation;
  const letters = [...new Set(lhs + rhs + u + v)].sort();
  const reducer = monoid.cyclicSystem()?.reducer;
  const candidates = new Map([["", ""]]);
  let held = 0;
  for (const x of candidates.values()) {
    if (areEqual(question, u + x, x + v)) return x;
    for (const z of letters) {
      const key = reducer?.normalForm(x + z, budget) ?? x + z;
      budget.spend(20);
      if (candidates.has(key)) continue;
      budget.hold((held += 20 + key.length));
      candidates.set(key, x + z);
    }
  }
  return undefined;
}

/** Whether the words are equal; `undefined` if that is not soon found. */
export function areEqual({ monoid, budget }: Question, x: Word, y: Word): boolean | undefined {
  const reducer = monoid.cyclicSystem()?.reducer;
  if (reducer) return reducer.normalForm(x, budget) === reducer.normalForm(y, budget);
  const size = 10 + x.length + y.length;
  budget.spend(DECIDER.usual * size);
  const steps = Math.min(DECIDER.most * size, budget.remaining);
  const { kind } = monoid.decider().equal(x, y, { steps });
  if (kind !== "unknown") return kind === "equal";
  budget.spend(steps);
  return undefined;
}

/** Compares with `v` each rotation of each word that equals `u`. It ends if those are finitely many. */
export function searchClass(question: Question): Finding | undefined {
  const { monoid, u, v, budget } = question;
  const search = new ClassSearch(monoid.presentation, u, budget);
  let isCertain = true;
  for (let found: Word[] | undefined = [u]; found; found = search.expand()) {
    for (const word of found) {
      for (let cut = 0; cut < Math.max(word.length, 1); cut++) {
        const [x, y] = [word.slice(0, cut), word.slice(cut)];
        const isEqual = areEqual(question, y + x, v);
        if (isEqual) return yes({ x, y });
        isCertain &&= isEqual === false;
      }
    }
  }
  return isCertain ? no({ kind: "finite-class", word: u, size: search.size }) : undefined;
}

/** Seeks a chain of transpositions from both ends, using the relation either way on cyclic words. */
export function searchChain({ monoid, u, v, budget }: Question): Witnesses | undefined {
  const { lhs, rhs } = monoid.presentation;
  const rules = [[lhs, rhs] as const, [rhs, lhs] as const];
  const [fromU, fromV] = [u, v].map((word) => new CyclicSearch(rules, itself(word), budget));
  for (let found = fromU.conjugates; ;) {
    for (const { word } of found) {
      const [first, second] = [fromU.find(word), fromV.find(word)];
      if (first && second) return meet(first, second);
    }
    const nearer = fromU.conjugates.length <= fromV.conjugates.length ? fromU : fromV;
    if (nearer.isFinished) return undefined;
    found = nearer.expand();
  }
}
