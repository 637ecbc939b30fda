import type { Machine } from "../../adian/machine.ts";
import type { Arc } from "../components.ts";

export const STACKS = ["left", "right"] as const;
export type Stack = (typeof STACKS)[number];

/** A move. On each stack it pushes the symbol `g` if it holds `g > 0`, and pops `g` if `-g`. */
export interface Edge extends Arc, Readonly<Record<Stack, number>> {}

/**
 * What is known at one moment of a run. `left` and `right` say that the stack is at its floor:
 * nothing that is on it now will ever be popped.
 */
export interface Window extends Readonly<Record<Stack, boolean>> {
  /** The machine's frame and word, as `frame * words.length + word`. */
  readonly state: number;
}

/**
 * A finite picture of runs. Stored weights refer to symbols by number, so the order in which the
 * modules of this folder number windows, edges and symbols is part of the certificate format.
 */
export interface Graph {
  readonly windows: readonly Window[];
  readonly edges: readonly Edge[];
  /** The symbols of each stack are numbered from 1 to this. */
  readonly symbols: Readonly<Record<Stack, number>>;
}

/** Every move of the machine, with whatever a pop might uncover; none if over `maxEdges`. */
export function graphOf(machine: Machine, maxEdges: number): Graph | undefined {
  const { frames, words } = machine;
  const windows: Window[] = [];
  const edges: Edge[] = [];
  // A frame is opened at a letter that it matches, so it is never saved with nothing matched.
  const savable = frames.flatMap(({ matched }, frame) => (matched > 0 ? [frame] : []));
  for (const [frame, { side, matched }] of frames.entries()) {
    for (const [word, letters] of words.entries()) {
      const from = windows.length;
      windows.push({ state: from, left: false, right: false });
      if (matched === 0 && side[0] !== letters[0]) continue;
      const add = (nextFrame: number, nextWord: number, left: number, right: number): void =>
        void edges.push({ from, to: nextFrame * words.length + nextWord, left, right });
      const move = machine.move(frame, word);
      if (move.kind === "open") add(move.frame, move.word, move.saved + 1, 0);
      else if (move.kind === "read")
        words.forEach((_, next) => add(move.frame, next, 0, -next - 1));
      else for (const saved of savable) add(saved, move.word, -saved - 1, (move.rest ?? -1) + 1);
      if (edges.length > maxEdges) return undefined;
    }
  }
  return { windows, edges, symbols: { left: frames.length, right: words.length } };
}

/** The graph of just these edges, with windows and symbols numbered in order of appearance. */
export function restrict(graph: Graph, kept: readonly Edge[]): Graph {
  const windows: Window[] = [];
  const symbols = { left: 0, right: 0 };
  const windowNumbers = new Map<number, number>();
  const symbolNumbers = { left: new Map([[0, 0]]), right: new Map([[0, 0]]) };

  function window(old: number): number {
    const known = windowNumbers.get(old);
    if (known !== undefined) return known;
    windowNumbers.set(old, windows.length);
    return windows.push(graph.windows[old]) - 1;
  }

  function action(stack: Stack, old: number): number {
    let symbol = symbolNumbers[stack].get(Math.abs(old));
    if (symbol === undefined) symbolNumbers[stack].set(Math.abs(old), (symbol = ++symbols[stack]));
    return old < 0 ? -symbol : symbol;
  }

  const edges = kept.map(({ from, to, left, right }) => ({
    from: window(from),
    to: window(to),
    left: action("left", left),
    right: action("right", right),
  }));
  return { windows, edges, symbols };
}
