import { InputError } from "../../kernel/words/input-error.ts";
import { alphabet, letterAt, reverse, type Word } from "../../kernel/words/word.ts";
import { DEAD, type Recogniser } from "./automaton.ts";
import type { Budget } from "../../kernel/budget.ts";
import { EQUALS, TIMES } from "./grammar.ts";
import { shortestWord } from "./intersection.ts";
import { showElement, type HyperbolicStructure } from "./structure.ts";

/** One word, or a regular set of words. */
export type Pattern = Word | Recogniser;

/** Every word. */
export const ANY: Recogniser = { next: () => 0, accepts: () => true };

/** Computes in the semigroup that a structure describes, from its grammar. */
export class HyperbolicSemigroup {
  readonly structure: HyperbolicStructure;
  readonly budget: Budget;
  /** The one-letter words. */
  readonly letters: readonly Word[];
  readonly #products = new Map<string, Word>();
  readonly #checks = new Map<string, boolean>();
  readonly #reduce?: (word: Word) => Word;

  /** `reduce` gives each element's shortest word. With it, products take linear time. */
  constructor(structure: HyperbolicStructure, budget: Budget, reduce?: (word: Word) => Word) {
    this.#reduce = reduce;
    this.structure = structure;
    this.budget = budget;
    this.letters = alphabet(structure.letters.length);
  }

  /** Representatives u, v and w that fit the patterns, with uv = w, as short as can be in all. */
  solve(u: Pattern, v: Pattern, w: Word | typeof ANY): [Word, Word, Word] | undefined {
    return this.findEntry(entries([u, v, typeof w === "string" ? reverse(w) : w]));
  }

  /** A shortest entry u #₁ v #₂ wʳᵉᵛ of the table that `recogniser` accepts. */
  findEntry(recogniser: Recogniser): [Word, Word, Word] | undefined {
    const entry = shortestWord(this.structure.table, recogniser, this.budget);
    if (entry === undefined) return undefined;
    const [factors, product] = entry.split(EQUALS);
    const [u, v] = factors.split(TIMES);
    return [u, v, reverse(product)];
  }

  /** Lemma 6.1: a shortest representative of the product of two representatives. */
  multiply(u: Word, v: Word): Word {
    this.budget.spend(u.length + v.length);
    if (this.#reduce) return this.#reduce(u + v);
    const product = this.#products.get(u + TIMES + v) ?? this.solve(u, v, ANY)?.[2];
    if (product === undefined) {
      const pair = `${this.show(u)} and ${this.show(v)}`;
      throw new InputError(`the grammar gives no product for the representatives ${pair}`);
    }
    this.#products.set(u + TIMES + v, product);
    return product;
  }

  /** Lemma 6.2: whether uv = w, for representatives. */
  isProduct(u: Word, v: Word, w: Word): boolean {
    const key = u + TIMES + v + EQUALS + w;
    this.budget.spend(key.length);
    if (this.#reduce) return this.#reduce(u + v) === this.#reduce(w);
    const answer = this.#checks.get(key) ?? this.solve(u, v, w) !== undefined;
    this.#checks.set(key, answer);
    return answer;
  }

  /** Lemma 7.2: a representative of any non-empty word. Halving keeps its length polynomial. */
  representative(word: Word): Word {
    if (this.#reduce) return this.#reduce(word);
    if (word.length === 1) return this.structure.assignment[letterAt(word)];
    return this.multiply(...this.#halves(word));
  }

  /** Theorem 7.1: whether two non-empty words stand for the same element. */
  areEqual(x: Word, y: Word): boolean {
    if (x.length < y.length) return this.areEqual(y, x);
    if (x.length === 1 || x === y) return x === y;
    return this.isProduct(...this.#halves(x), this.representative(y));
  }

  /** A word for a message. */
  show(word: Word): string {
    return showElement(this.structure, word, 60);
  }

  #halves(word: Word): [Word, Word] {
    const middle = word.length >> 1;
    return [this.representative(word.slice(0, middle)), this.representative(word.slice(middle))];
  }
}

/** The words x #₁ y #₂ z whose three parts fit. State 3s + i is state s of the i-th pattern. */
function entries(patterns: readonly Pattern[]): Recogniser {
  const marks = [TIMES, EQUALS];
  const parts = patterns.map((pattern, i) =>
    typeof pattern === "string" ? exactly(pattern, marks[i] ?? "") : pattern,
  );
  const inner = (state: number): number => Math.floor(state / 3);
  return {
    next(state, terminal) {
      const part = state % 3;
      if (terminal === TIMES || terminal === EQUALS) {
        return terminal === marks[part] && parts[part].accepts(inner(state)) ? part + 1 : DEAD;
      }
      const next = parts[part].next(inner(state), terminal);
      return next === DEAD ? DEAD : 3 * next + part;
    },
    accepts: (state) => state % 3 === 2 && parts[2].accepts(inner(state)),
    expects: (state) => parts[state % 3].expects?.(inner(state)),
  };
}

function exactly(word: Word, following: string): Recogniser {
  return {
    next: (state, terminal) => (word[state] === terminal ? state + 1 : DEAD),
    accepts: (state) => state === word.length,
    expects: (state) => word[state] ?? following,
  };
}
