/** The order of `rewriting/order.ts`, on words that lie in a typed array. One is loaded at a time. */
import type { Order } from "../../kernel/rewriting/order.ts";
import { letterAt } from "../../kernel/words/word.ts";

/** The most letters that completion works with. */
export const MAX_LETTERS = 64;

const levels = new Int32Array(MAX_LETTERS);
const ranks = new Int32Array(MAX_LETTERS);
const weights = new Int32Array(MAX_LETTERS);
const loaded = { top: 0, reversed: false };

/** Makes `order` the one that `compareInPlace` uses, and returns its number of letters. */
export function loadOrder(order: Order): number {
  let size = 0;
  for (let level = 0; level < order.levels.length; level++) {
    const letters = order.levels[level];
    for (let i = 0; i < letters.length; i++) {
      const x = letterAt(letters, i);
      levels[x] = level;
      ranks[x] = size++;
      weights[x] = order.weights?.[x] ?? 1;
    }
  }
  loaded.top = order.levels.length - 1;
  loaded.reversed = order.reversed ?? false;
  return size;
}

/** Compares `text[x … xEnd]` with `text[y … yEnd]`. */
export function compareInPlace(
  text: Uint8Array,
  x: number,
  xEnd: number,
  y: number,
  yEnd: number,
): number {
  return loaded.reversed
    ? compareAlong(text, -1, xEnd - 1, x - 1, yEnd - 1, y - 1)
    : compareAlong(text, 1, x, xEnd, y, yEnd);
}

function compareAlong(
  text: Uint8Array,
  step: number,
  x: number,
  xEnd: number,
  y: number,
  yEnd: number,
): number {
  // Without a common prefix, the first segments that differ are the first segments.
  while (x !== xEnd && y !== yEnd && text[x] === text[y]) {
    x += step;
    y += step;
  }
  for (let level = loaded.top; x !== xEnd || y !== yEnd; level--) {
    let excess = 0;
    for (let i = x; i !== xEnd; i += step)
      if (levels[text[i]] === level) excess += weights[text[i]];
    for (let j = y; j !== yEnd; j += step)
      if (levels[text[j]] === level) excess -= weights[text[j]];
    if (excess !== 0) return excess;

    let i = seek(text, step, level, x, xEnd);
    let j = seek(text, step, level, y, yEnd);
    const xSegmentEnd = i;
    const ySegmentEnd = j;
    while (i !== xEnd) {
      if (text[i] !== text[j]) return ranks[text[i]] - ranks[text[j]];
      i = seek(text, step, level, i + step, xEnd);
      j = seek(text, step, level, j + step, yEnd);
    }
    xEnd = xSegmentEnd;
    yEnd = ySegmentEnd;
  }
  return 0;
}

function seek(text: Uint8Array, step: number, level: number, from: number, end: number): number {
  while (from !== end && levels[text[from]] !== level) from += step;
  return from;
}
