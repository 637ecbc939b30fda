import { gcd } from "../words/gcd.ts";
import type { Presentation } from "../words/presentation.ts";
import { letterCounts } from "../words/word.ts";

/** How much more often each letter occurs on the left than on the right. */
function surpluses({ generators, lhs, rhs }: Presentation): number[] {
  const right = letterCounts(rhs, generators.length);
  return letterCounts(lhs, generators.length).map((count, i) => count - right[i]);
}

/** Whether `weights` gives each letter a positive whole weight and both sides the same total. */
export function isBalancing(presentation: Presentation, weights: readonly number[]): boolean {
  if (weights.length !== presentation.generators.length) return false;
  if (!weights.every((weight) => Number.isSafeInteger(weight) && weight > 0)) return false;
  const excess = surpluses(presentation).map((n, i) => BigInt(n) * BigInt(weights[i]));
  return excess.reduce((sum, n) => sum + n, 0n) === 0n;
}

/** Balancing weights, which exist unless just one side has letters in surplus. */
export function balancingWeights(presentation: Presentation): number[] | undefined {
  const surplus = surpluses(presentation);
  const left = surplus.reduce((sum, n) => sum + Math.max(n, 0), 0);
  const right = surplus.reduce((sum, n) => sum + Math.max(-n, 0), 0);
  if ((left === 0) !== (right === 0)) return undefined;
  const unit = gcd(left, right);
  return surplus.map((n) => (n > 0 ? right / unit : n < 0 ? left / unit : 1));
}
