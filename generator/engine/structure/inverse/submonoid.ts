import type { GroupWord } from "../../decision/groups/free-group.ts";
import type { Budget } from "../../kernel/budget.ts";

/**
 * Whether a reduced word is a product of `factors` in a free group (Benois). An automaton has a loop
 * for each factor, and gains a silent move across each path that cancels to nothing. Then it reads
 * the reduced form of every product.
 */
export function submonoidOf(
  factors: readonly GroupWord[],
  budget: Budget,
): (word: GroupWord) => boolean {
  const edges: [from: number, letter: number, to: number][] = [];
  let size = 1;
  for (const factor of factors) {
    for (const [i, x] of factor.entries()) {
      edges.push([i === 0 ? 0 : size - 1, x, i === factor.length - 1 ? 0 : size++]);
    }
  }
  budget.hold(size ** 2);
  const silent = Array.from({ length: size }, (_, state) => new Set([state]));

  function read(states: Set<number>, x: number): Set<number> {
    const next = new Set<number>();
    budget.spend(edges.length);
    for (const [from, y, to] of edges) if (y === x && states.has(from)) next.add(to);
    for (const state of next) {
      budget.spend(silent[state].size);
      for (const other of silent[state]) next.add(other);
    }
    return next;
  }

  for (let count = -1, before; count !== before;) {
    for (const [from, x] of edges) {
      for (const to of read(read(new Set([from]), x), -x)) silent[from].add(to);
    }
    [before, count] = [count, silent.reduce((sum, states) => sum + states.size, 0)];
  }
  const start = new Set([0]);
  for (const state of start) for (const other of silent[state]) start.add(other);
  return (word) => word.reduce(read, start).has(0);
}
