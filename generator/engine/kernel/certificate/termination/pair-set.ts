/** A growing set of pairs of 32-bit integers, numbered in order of arrival. */
export class PairSet {
  size = 0;
  /** Three cells a pair: its two members, and the pair before it with the same first member. */
  #cells = new Int32Array(3 * 32);
  /** Open addressing. A slot holds the number of a pair plus one, or 0. */
  #slots = new Int32Array(64);
  readonly #latest: number[] = [];

  /** The number of the pair, which is `size` as it was before the call if the pair is new. */
  add(first: number, second: number): number {
    const slot = this.#slotOf(first, second);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    const pair = this.size++;
    this.#slots[slot] = pair + 1;
    this.#cells[3 * pair] = first;
    this.#cells[3 * pair + 1] = second;
    this.#cells[3 * pair + 2] = this.latestWith(first);
    while (this.#latest.length < first) this.#latest.push(-1);
    this.#latest[first] = pair;
    if (2 * this.size === this.#slots.length) this.#grow();
    return pair;
  }

  first(pair: number): number {
    return this.#cells[3 * pair];
  }

  second(pair: number): number {
    return this.#cells[3 * pair + 1];
  }

  /** The newest pair with this first member, or -1. */
  latestWith(first: number): number {
    return first < this.#latest.length ? this.#latest[first] : -1;
  }

  /** The next older pair with the same first member, or -1. */
  before(pair: number): number {
    return this.#cells[3 * pair + 2];
  }

  #slotOf(first: number, second: number): number {
    const mask = this.#slots.length - 1;
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const pair = this.#slots[slot] - 1;
      if (pair < 0 || (this.first(pair) === first && this.second(pair) === second)) return slot;
    }
  }

  #grow(): void {
    const cells = new Int32Array(2 * this.#cells.length);
    cells.set(this.#cells);
    this.#cells = cells;
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let pair = 0; pair < this.size; pair++) {
      this.#slots[this.#slotOf(this.first(pair), this.second(pair))] = pair + 1;
    }
  }
}
