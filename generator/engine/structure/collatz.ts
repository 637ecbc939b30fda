import type { Presentation } from "../kernel/words/presentation.ts";
import { compareShortlex, reverse, type Word } from "../kernel/words/word.ts";

/**
 * Guba's Collatz-like function of ⟨a, b | aub = a⟩ (survey §6.4). It works on words, since their
 * numbers, with `a` for 1 and `b` for 0, lose the leading zeros.
 */
export interface CollatzFunction {
  /** The letter that is a side by itself, the digit 1. */
  readonly one: Word;
  /** The other letter, the digit 0. */
  readonly zero: Word;
  /** Whether the relation is `bua = a`, so that a word's first letter is its last digit. */
  readonly mirrored: boolean;
  /** In the presentation's own direction, as are all words that go in and come out. */
  readonly u: Word;
}

export type Pair = readonly [Word, Word];

/** What was done to a pair: a common last digit dropped, `a` replaced by `aub`, or the words swapped. */
export type Move = "cancel" | "replace" | "swap";

export type Ending =
  | { readonly kind: "equal" | "different" | "gave-up" }
  /** The last pair looks like that at step `from` in all that was read between, so it never ends. */
  | { readonly kind: "loop"; readonly from: number };

export interface Orbit {
  readonly ending: Ending;
  readonly moves: readonly Move[];
  /** The lengths of the two words, at the start and after each move. */
  readonly lengths: readonly (readonly [number, number])[];
  /** The first pairs. */
  readonly pairs: readonly Pair[];
}

/** A word with its last digit on top. Its place in the pair changes with each swap. */
type Stack = Word[];

/** A past step, and what has been read since of the words that stood then. */
interface Mark {
  readonly step: number;
  readonly places: readonly { readonly stack: Stack; unread: number; readonly read: Word[] }[];
}

const MOST_LETTERS = 5_000_000;

/** The function, if the presentation is `aub = a` or `bua = a` up to renaming. */
export function collatzFunction({
  generators,
  lhs,
  rhs,
}: Presentation): CollatzFunction | undefined {
  const [one, long] = [lhs, rhs].sort(compareShortlex);
  if (generators.length !== 2 || one.length !== 1 || long[0] === long.at(-1)) return undefined;
  const mirrored = long[0] !== one;
  return { one, zero: one === "a" ? "b" : "a", mirrored, u: long.slice(1, -1) };
}

/** The number whose binary digits `word` spells. */
export function numberOf({ one, mirrored }: CollatzFunction, word: Word): bigint {
  const digits = Array.from(mirrored ? reverse(word) : word, (x) => Number(x === one));
  return BigInt(`0b0${digits.join("")}`);
}

/** Iterates the function at most `maxSteps` times, and keeps `kept` pairs, from the step `from` on. */
export function orbitOf(
  map: CollatzFunction,
  start: Pair,
  maxSteps: number,
  kept = 0,
  from = 0,
): Orbit {
  const turn = (word: Word): Word => (map.mirrored ? reverse(word) : word);
  const u = turn(map.u);
  let [x, y] = start.map((word): Stack => [...turn(word)]);
  const [moves, lengths, pairs]: [Move[], [number, number][], Pair[]] = [[], [], []];
  const marks: Mark[] = [];

  for (let step = 0; ; step++) {
    lengths.push([x.length, y.length]);
    if (step >= from && step < from + kept) pairs.push([turn(x.join("")), turn(y.join(""))]);
    // Cancelling and swapping do not make different words alike.
    const mayBeAlike = step === 0 || moves[step - 1] === "replace";
    const isSpent = step >= maxSteps || x.length + y.length > MOST_LETTERS;
    const ending: Ending | undefined =
      mayBeAlike && areAlike(x, y)
        ? { kind: "equal" }
        : (deadEnd(x, y) ?? loop(marks, [x, y]) ?? (isSpent ? { kind: "gave-up" } : undefined));
    if (ending) return { ending, moves, lengths, pairs };

    // Marks at 0, 1, 2, 4, … catch every orbit that ends up periodic.
    if ((step & (step - 1)) === 0) {
      marks.push({
        step,
        places: [x, y].map((stack) => ({ stack, unread: stack.length, read: [] })),
      });
    }
    marks.forEach(readTops);

    if (x.at(-1) === y.at(-1)) {
      x.pop();
      y.pop();
      moves.push("cancel");
    } else if (x.at(-1) === map.zero) {
      x.pop();
      for (const digit of u) y.push(digit);
      moves.push("replace");
    } else {
      [x, y] = [y, x];
      moves.push("swap");
    }
  }
}

function areAlike(x: Stack, y: Stack): boolean {
  return x.length === y.length && x.findLastIndex((digit, i) => digit !== y[i]) < 0;
}

/** Of two different words, one is empty, or is the single letter that ends the other. */
function deadEnd(x: Stack, y: Stack): Ending | undefined {
  const shortest = Math.min(x.length, y.length);
  const isOver = shortest === 0 || (shortest === 1 && x.at(-1) === y.at(-1));
  return isOver ? { kind: "different" } : undefined;
}

function readTops({ places }: Mark): void {
  for (const place of places) {
    if (place.stack.length === place.unread) place.read.push(place.stack[--place.unread]);
  }
}

/** If what was read has turned into words that end with it again, the same steps follow for ever. */
function loop(marks: readonly Mark[], pair: readonly Stack[]): Ending | undefined {
  const mark = marks.find(({ places }) =>
    pair.every((stack, i) => {
      const { unread } = places[places[0].stack === stack ? 0 : 1];
      const { read } = places[i];
      return (
        stack.length - unread >= read.length && read.every((digit, j) => stack.at(-1 - j) === digit)
      );
    }),
  );
  return mark && { kind: "loop", from: mark.step };
}
