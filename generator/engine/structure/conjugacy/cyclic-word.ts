import type { Word } from "../../kernel/words/word.ts";

/** Witnesses that `U` is conjugate to `V`: in the monoid, `Ux = xV` and `yU = Vy`. */
export interface Witnesses {
  readonly x: Word;
  readonly y: Word;
}

/** A word, and witnesses that the word from which it was reached is conjugate to it. */
export interface Conjugate extends Witnesses {
  readonly word: Word;
}

/** `word` as a conjugate of itself. */
export function itself(word: Word): Conjugate {
  return { word, x: "", y: "" };
}

/** Moves the first `count` letters to the end. */
export function rotate(conjugate: Conjugate, count: number): Conjugate {
  if (count === 0) return conjugate;
  const { word, x, y } = conjugate;
  const [front, back] = [word.slice(0, count), word.slice(count)];
  return { word: back + front, x: x + front, y: back + y };
}

/** The alphabetically least rotation, which stands for the cyclic word. It takes linear time. */
export function leastRotation(conjugate: Conjugate): Conjugate {
  const { length } = conjugate.word;
  const twice = conjugate.word.repeat(2);
  let [best, rival, matched] = [0, 1, 0];
  while (rival < length && matched < length) {
    const difference = twice.charCodeAt(best + matched) - twice.charCodeAt(rival + matched);
    if (difference === 0) matched++;
    else {
      if (difference < 0) rival += matched + 1;
      else rival = (best = Math.max(best + matched + 1, rival)) + 1;
      matched = 0;
    }
  }
  return rotate(conjugate, best);
}

/** The cyclic word of `word`. */
export function cyclicWord(word: Word): Word {
  return leastRotation(itself(word)).word;
}

/** From witnesses for `U` and `W` and witnesses for `V` and `W`, witnesses for `U` and `V`. */
export function meet(first: Witnesses, second: Witnesses): Witnesses {
  return { x: first.x + second.y, y: second.x + first.y };
}

/** The places at which `factor` starts in the cyclic word. It may not wrap round on to itself. */
export function* cyclicOccurrences(word: Word, factor: Word): Generator<number> {
  if (factor.length > word.length) return;
  if (word === "") return yield 0;
  const text = word + word.slice(0, Math.max(factor.length - 1, 0));
  for (let at = text.indexOf(factor); at >= 0 && at < word.length;) {
    yield at;
    at = text.indexOf(factor, at + 1);
  }
}
