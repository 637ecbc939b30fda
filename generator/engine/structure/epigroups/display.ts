import { showPolynomial } from "./polynomial.ts";
import type { ZWord } from "./z-word.ts";

/** The word as `parseTerm` reads it, such as `(x y)^(ω-1) x^ω`; past `limit` it ends in `…`. */
export function showTerm(word: ZWord, limit = 20_000): string {
  let text = "";
  function write({ factors }: ZWord): void {
    for (const [index, factor] of factors.entries()) {
      if (text.length > limit) return;
      if (index > 0) text += " ";
      if (typeof factor === "string") {
        text += factor;
        continue;
      }
      const isBare = factor.base.factors.length === 1 && typeof factor.base.factors[0] === "string";
      const exponent = showPolynomial(factor.exponent);
      text += isBare ? "" : "(";
      write(factor.base);
      text += `${isBare ? "" : ")"}^${/[+-]/.test(exponent) ? `(${exponent})` : exponent}`;
    }
  }
  write(word);
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}
