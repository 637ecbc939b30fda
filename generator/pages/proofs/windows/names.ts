import type { Machine } from "../../../engine/kernel/adian/machine.ts";
import type { Graph, Stack, Window } from "../../../engine/kernel/certificate/windows/graph.ts";
import type { Word } from "../../../engine/kernel/words/word.ts";

/** A symbol of a graph. Refinement makes several for one word, which are numbered from 1. */
export interface SymbolName {
  readonly word: Word;
  readonly copy?: number;
}

/** The word that a symbol of the machine stands for: on the left, the prefix that a frame has read. */
export function wordOfSymbol({ frames, words }: Machine, stack: Stack, symbol: number): Word {
  return stack === "right" ? words[symbol] : frames[symbol].side.slice(0, frames[symbol].matched);
}

/** The names of a graph's symbols on one stack, in their order. */
export function symbolNames(machine: Machine, graph: Graph, stack: Stack): SymbolName[] {
  const counts = new Map<number, number>();
  const copies = graph.symbols[stack].map((symbol) => {
    counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
    return counts.get(symbol);
  });
  return graph.symbols[stack].map((symbol, index) => ({
    word: wordOfSymbol(machine, stack, symbol),
    copy: counts.get(symbol) === 1 ? undefined : copies[index],
  }));
}

/** A name as the components read it, such as `ba` or `ba2`. */
export function writeName({ word, copy }: SymbolName): string {
  return word + (copy ?? "");
}

/** The numbers of a window's frame and word. */
export function stateOf({ words }: Machine, { state }: Window): [frame: number, word: number] {
  return [Math.floor(state / words.length), state % words.length];
}

/** The prefix that the machine has read in a window, and the word that it is about to read. */
export function wordsOf(machine: Machine, window: Window): [prefix: Word, word: Word] {
  const [frame, word] = stateOf(machine, window);
  return [wordOfSymbol(machine, "left", frame), machine.words[word]];
}
