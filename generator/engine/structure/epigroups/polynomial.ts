/** An element of the ordered ring ℤ[ω]: its coefficients from the constant up, the last not zero. */
export type Polynomial = readonly bigint[];

export const ZERO: Polynomial = [];
export const ONE: Polynomial = [1n];

/** The integer `n` as a polynomial. */
export function constant(n: bigint): Polynomial {
  return n === 0n ? ZERO : [n];
}

/** The polynomial ω + q. */
export function omegaPlus(q: bigint): Polynomial {
  return [q, 1n];
}

/** The degree, which is −∞ for zero. */
export function degree(f: Polynomial): number {
  return f.length === 0 ? -Infinity : f.length - 1;
}

/** f + g. */
export function add(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length < g.length) return add(g, f);
  if (g.length === 0) return f;
  const sum = f.slice();
  for (let i = 0; i < g.length; i++) sum[i] += g[i];
  return trim(sum);
}

/** f − g. */
export function subtract(f: Polynomial, g: Polynomial): Polynomial {
  const difference = f.slice();
  for (let i = 0; i < g.length; i++) difference[i] = (difference[i] ?? 0n) - g[i];
  return trim(difference);
}

/** f · g. */
export function multiply(f: Polynomial, g: Polynomial): Polynomial {
  if (f.length === 0 || g.length === 0) return ZERO;
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  f.forEach((a, i) => g.forEach((b, j) => (product[i + j] += a * b)));
  return product;
}

/** Negative, zero or positive as f − g is for all large ω. */
export function compare(f: Polynomial, g: Polynomial): number {
  for (let i = Math.max(f.length, g.length) - 1; i >= 0; i--) {
    const a = f[i] ?? 0n;
    const b = g[i] ?? 0n;
    if (a !== b) return a < b ? -1 : 1;
  }
  return 0;
}

/** The lesser of two polynomials. */
export function least(f: Polynomial, g: Polynomial): Polynomial {
  return compare(f, g) <= 0 ? f : g;
}

/** Division by a positive `g` with 0 ≤ remainder < g. It may not exist: ω is neither odd nor even. */
export function divide(
  f: Polynomial,
  g: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } | undefined {
  const top = degree(g);
  const quotient = new Array<bigint>(Math.max(1, f.length - top)).fill(0n);
  const rest = f.slice();
  for (let shift = f.length - 1 - top; shift >= 0; shift--) {
    if (shift > 0 && rest[top + shift] % g[top] !== 0n) return undefined;
    quotient[shift] = rest[top + shift] / g[top];
    g.forEach((b, i) => (rest[i + shift] -= quotient[shift] * b));
  }
  let remainder = trim(rest);
  while (compare(remainder, ZERO) < 0) {
    remainder = add(remainder, g);
    quotient[0]--;
  }
  return { quotient: trim(quotient), remainder };
}

/** The polynomial as text, such as `2ω^2+ω-3`. */
export function showPolynomial(f: Polynomial): string {
  const terms = f.map((c, i) => {
    if (c === 0n) return "";
    const size = c < 0n ? -c : c;
    const unknown = i === 0 ? "" : i === 1 ? "ω" : `ω^${i}`;
    return `${c < 0n ? "-" : "+"}${size === 1n && i > 0 ? "" : size}${unknown}`;
  });
  return terms.reverse().join("").replace(/^\+/, "") || "0";
}

function trim(coefficients: bigint[]): Polynomial {
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients;
}
