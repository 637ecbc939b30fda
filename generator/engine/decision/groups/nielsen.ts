import { pushReduced, tally, type GroupWord } from "./free-group.ts";

/** The automorphism of a free group that sends the letter `x` to `xy`. Either may be an inverse. */
export interface NielsenMove {
  readonly x: number;
  readonly y: number;
}

export function applyMove({ x, y }: NielsenMove, word: GroupWord): GroupWord {
  const image: number[] = [];
  for (const letter of word) {
    if (letter === -x) pushReduced(image, -y);
    pushReduced(image, letter);
    if (letter === x) pushReduced(image, y);
  }
  return image;
}

/** The move that most shortens a cyclically reduced word, if any does. */
export function shorteningMove(word: GroupWord): NielsenMove | undefined {
  // A move adds a letter for each x, and cancels two wherever x is followed by y⁻¹.
  const counts = tally(word);
  const pairs = new Map<string, number>();
  let [best, most]: [NielsenMove | undefined, number] = [undefined, 0];
  for (const [i, first] of word.entries()) {
    const second = word[(i + 1) % word.length];
    if (first === second) continue;
    for (const move of [
      { x: first, y: -second },
      { x: -second, y: first },
    ]) {
      const key = `${move.x} ${move.y}`;
      const cancelled = (pairs.get(key) ?? 0) + 2;
      pairs.set(key, cancelled);
      const gain = cancelled - (counts.get(Math.abs(move.x))?.occurrences ?? 0);
      if (gain > most) [best, most] = [move, gain];
    }
  }
  return best;
}
