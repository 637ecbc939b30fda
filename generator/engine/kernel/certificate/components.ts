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

/** The arcs that lie on cycles, by strongly connected component, in order of first appearance. */
export function cyclicComponents<A extends Arc>(size: number, arcs: readonly A[]): A[][] {
  const component = numberComponents(arcsBy(size, arcs, "from"));
  const groups = new Map<number, A[]>();
  for (const arc of arcs) {
    if (component[arc.from] !== component[arc.to]) continue;
    const group = groups.get(component[arc.from]);
    if (group) group.push(arc);
    else groups.set(component[arc.from], [arc]);
  }
  return [...groups.values()];
}

/** Tarjan's algorithm, without recursion. A component is numbered by one of its vertices. */
function numberComponents(outgoing: readonly (readonly Arc[])[]): Int32Array {
  const component = new Int32Array(outgoing.length).fill(-1);
  const visit = new Int32Array(outgoing.length);
  const low = new Int32Array(outgoing.length);
  const followed = new Int32Array(outgoing.length);
  const open: number[] = [];
  let clock = 0;
  for (let root = 0; root < outgoing.length; root++) {
    const path = visit[root] ? [] : [root];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (!visit[vertex]) {
        visit[vertex] = low[vertex] = ++clock;
        open.push(vertex);
      }
      if (followed[vertex] < outgoing[vertex].length) {
        const { to } = outgoing[vertex][followed[vertex]];
        if (!visit[to]) path.push(to);
        else {
          if (component[to] < 0) low[vertex] = Math.min(low[vertex], low[to]);
          followed[vertex]++;
        }
        continue;
      }
      path.pop();
      if (low[vertex] < visit[vertex]) continue;
      for (const member of open.splice(open.lastIndexOf(vertex))) component[member] = vertex;
    }
  }
  return component;
}
