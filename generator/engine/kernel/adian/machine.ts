import type { Presentation } from "../words/presentation.ts";
import { commonPrefixLength, type Word } from "../words/word.ts";

/** An open prefix of the decomposition: the first `matched` letters of `side` have been read. */
export interface Frame {
  readonly side: Word;
  readonly matched: number;
}

/** What the machine does after reading as far as its frame and word agree. Numbers are indices. */
export type Move =
  /** The letters differ: push `saved` on the left, and go on with `frame` and `word`. */
  | { readonly kind: "open"; readonly saved: number; readonly frame: number; readonly word: number }
  /** The word is used up: pop the next one from the right, and go on with `frame`. */
  | { readonly kind: "read"; readonly frame: number }
  /** The side is finished: push any `rest` on the right, pop a frame, and read the other side. */
  | { readonly kind: "replace"; readonly rest: number | undefined; readonly word: number };

/**
 * Adian's algorithm for two generators as a machine with two stacks. It holds one frame and one
 * word; the earlier frames are on the left stack, and the later words on the right. At the start
 * the right stack holds the input, a letter to a word. Popping the empty left stack means
 * "divisible", and popping the empty right stack means "headless".
 */
export interface Machine {
  readonly frames: readonly Frame[];
  /** The letters and the non-empty suffixes of the sides. */
  readonly words: readonly Word[];
  /** The frame that has read nothing of the side that starts with `letter`. */
  readonly opening: (letter: Word) => number;
  readonly move: (frame: number, word: number) => Move;
}

/** The machine of a left cycle-free presentation on two generators. */
export function machineOf({ lhs, rhs }: Presentation): Machine {
  const frames = [lhs, rhs].flatMap((side) =>
    Array.from(side, (_, matched) => ({ side, matched })),
  );
  const words = [...new Set(["a", "b", ...frames.map(({ side, matched }) => side.slice(matched))])];
  const opening = (letter: Word): number => (letter === lhs[0] ? 0 : lhs.length);

  function move(frame: number, word: number): Move {
    const { side, matched } = frames[frame];
    const agreed = commonPrefixLength(side.slice(matched), words[word]);
    const unread = words[word].slice(agreed);
    const rest = unread === "" ? undefined : words.indexOf(unread);
    if (matched + agreed === side.length) {
      return { kind: "replace", rest, word: words.indexOf(side === lhs ? rhs : lhs) };
    }
    if (rest === undefined) return { kind: "read", frame: frame + agreed };
    return { kind: "open", saved: frame + agreed, frame: opening(unread[0]), word: rest };
  }

  return { frames, words, opening, move };
}
