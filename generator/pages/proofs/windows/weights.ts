import type { Machine } from "../../../engine/kernel/adian/machine.ts";
import { STACKS, type Graph } from "../../../engine/kernel/certificate/windows/graph.ts";
import type { Weights } from "../../../engine/kernel/certificate/windows/ranking.ts";
import { symbolNames, writeName, type SymbolName } from "./names.ts";

/** A word with more copies than this, which differ in weight, is given a range. */
const MOST_COPIES = 4;

/** The attributes of `WindowWeights`: for each stack, pairs such as `ba2:-3` or `ab:0..7`. */
export function writeWeights(
  machine: Machine,
  graph: Graph,
  weights: Weights,
): Record<string, string> {
  return Object.fromEntries(
    STACKS.map((stack) => [stack, pairs(symbolNames(machine, graph, stack), weights[stack])]),
  );
}

function pairs(names: readonly SymbolName[], weights: readonly number[]): string {
  const byWord = new Map<string, number[]>();
  for (const [index, { word }] of names.entries()) {
    if (!byWord.get(word)?.push(weights[index])) byWord.set(word, [weights[index]]);
  }
  const sorted = [...byWord].sort(([x], [y]) => x.length - y.length || (x < y ? -1 : 1));
  const entries = sorted.flatMap(([word, all]) => {
    const [least, most] = [Math.min, Math.max].map((pick) => all.reduce((x, y) => pick(x, y)));
    if (least === most) return `${word}:${least}`;
    if (all.length > MOST_COPIES) return `${word}:${least}..${most}`;
    return all.map((weight, index) => `${writeName({ word, copy: index + 1 })}:${weight}`);
  });
  return entries.join(" ");
}
