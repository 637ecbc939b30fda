/** The greatest common divisor of two natural numbers. */
export function gcd(m: number, n: number): number {
  return n === 0 ? m : gcd(n, m % n);
}
