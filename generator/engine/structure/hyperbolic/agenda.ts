/** A priority queue that gives out the shortest item first: a binary heap. */
export class Agenda<Item extends { readonly length: number }> {
  readonly #heap: Item[] = [];

  add(item: Item): void {
    const heap = this.#heap;
    let at = heap.length;
    while (at > 0 && heap[(at - 1) >> 1].length > item.length) {
      heap[at] = heap[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    heap[at] = item;
  }

  take(): Item | undefined {
    const heap = this.#heap;
    const [shortest] = heap;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return last;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].length < heap[child].length) child++;
      if (heap[child].length >= last.length) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return shortest;
  }
}
