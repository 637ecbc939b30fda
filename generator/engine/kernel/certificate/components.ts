/** An edge between vertices that are numbered from 0. */
export interface Arc {
  readonly from: number;
  readonly to: number;
}

/** For each of `size` vertices, the arcs that have it as their `end`, in their given order. */
export function arcsBy<A extends Arc>(size: number, arcs: readonly A[], end: keyof Arc): A[][] {
  const lists = Array.from({ length: size }, (): A[] => []);
  for (const arc of arcs) lists[arc[end]].push(arc);
  return lists;
}

/**
 * The same as linked lists, which are much cheaper to build. The indices of the arcs with one `key`
 * are `first[key]`, `next[first[key]]` and so on, in rising order and ending in -1.
 */
export function linkBy<A>(
  size: number,
  arcs: readonly A[],
  keyOf: (arc: A) => number,
): Record<"first" | "next", number[]> {
  const first = new Array<number>(size).fill(-1);
  const next = new Array<number>(arcs.length).fill(-1);
  for (let index = arcs.length - 1; index >= 0; index--) {
    const key = keyOf(arcs[index]);
    next[index] = first[key];
    first[key] = index;
  }
  return { first, next };
}

/** The arcs that lie on cycles, by strongly connected component, in order of first appearance. */
export function cyclicComponents<A extends Arc>(size: number, arcs: readonly A[]): A[][] {
  const component = numberComponents(size, arcs);
  const places = new Array<number>(size).fill(0);
  const groups: A[][] = [];
  for (const arc of arcs) {
    if (component[arc.from] !== component[arc.to]) continue;
    groups[(places[component[arc.from]] ||= groups.push([])) - 1].push(arc);
  }
  return groups;
}

/** Tarjan's algorithm, without recursion. A component is numbered by one of its vertices. */
function numberComponents(size: number, arcs: readonly Arc[]): number[] {
  const { first: unfollowed, next } = linkBy(size, arcs, (arc) => arc.from);
  const [component, visit, low] = [-1, 0, 0].map((start) => new Array<number>(size).fill(start));
  const open: number[] = [];
  const path: number[] = [];
  let clock = 0;
  for (let root = 0; root < size; root++) {
    if (!visit[root]) path.push(root);
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (!visit[vertex]) {
        visit[vertex] = low[vertex] = ++clock;
        open.push(vertex);
      }
      if (unfollowed[vertex] >= 0) {
        const { to } = arcs[unfollowed[vertex]];
        if (!visit[to]) path.push(to);
        else {
          if (component[to] < 0) low[vertex] = Math.min(low[vertex], low[to]);
          unfollowed[vertex] = next[unfollowed[vertex]];
        }
        continue;
      }
      path.pop();
      if (low[vertex] < visit[vertex]) continue;
      while (component[vertex] < 0) component[open.pop() as number] = vertex;
    }
  }
  return component;
}
