import { expect, test } from "vitest";
import { showTerm } from "../../../../generator/engine/structure/epigroups/display.ts";
import {
  parseIdentity,
  parseTerm,
} from "../../../../generator/engine/structure/epigroups/parse.ts";
import { InputError } from "../../../../generator/engine/kernel/words/input-error.ts";

test.each([
  ["(x y)^(w-1) x^w", "(x y)^(ω-1) x^ω"],
  ["(xy)^ω−1·x^ω", "(x y)^(ω-1) x^ω"],
  ["$\\left(xy\\right)^{\\omega - 1} x^\\omega$", "(x y)^(ω-1) x^ω"],
  ["\\overline{xy}\\,\\bar x^2", "(x y)^(ω-1) (x^(ω-1))^2"],
  ["x̄ ȳ z′", "x^(ω-1) y^(ω-1) z^(ω-1)"],
  ["x^(2+omega) * y² * [z]^{12}", "x^(ω+2) y^2 z^12"],
  ["w^ww", "w^ω w"],
  ["x1 x_2 x₂ x_{12}^3", "x1 x2 x2 x12^3"],
  ["((x))^1", "x"],
])("%s is read as %s", (text, expected) => {
  expect(showTerm(parseTerm(text))).toBe(expected);
  expect(showTerm(parseTerm(expected))).toBe(expected);
});

test("≈ is an equals sign", () => {
  for (const text of ["x ≈ y", "x \\approx y"]) {
    expect(parseIdentity(text).map((side) => showTerm(side))).toEqual(["x", "y"]);
  }
});

test.each([
  ["x y", `no "="`, undefined],
  ["x = y = z", `second "="`, 6],
  [" = x", "term is missing", 0],
  ["x = ", "term is missing", 3],
  ["(x y = x", "not closed", 0],
  ["x = (x y]", "not closed", 4],
  ["x = x^(w-1", "not closed", 6],
  ["x) = x", "closes no bracket", 1],
  ["()^w = x", "empty", 0],
  ["x^ = x", "an exponent is", 3],
  ["x^(w+) = x", "an exponent is", 5],
  ["x^(2w) = x", "an exponent is", 4],
  ["x^(w+w) = x", "an exponent is", 5],
  ["x^(1-w) = x", "an exponent is", 5],
  ["x^0 = x", "cannot be 0", 2],
  ["x^-1 = x", "x^(w-1)", 2],
  ["x^w^2 = x", "needs brackets", 3],
  ["^w = x", "must follow", 0],
  ["xω = x", "only be an exponent", 1],
  ["x = 1", "only be an exponent", 4],
  ["x + y = x", `unexpected "+"`, 2],
  ["x = \\bar", "over a term", 8],
  [`${"(".repeat(40_000)}x = x`, "100 deep", 100],
  [`x${"'".repeat(101)} = x`, "100 deep", 101],
  [`x^${"9".repeat(301)} = x`, "300 digits", 2],
  [`(x^${"9".repeat(200)})^${"9".repeat(200)} = x`, "300 digits", 204],
  [`${"x".repeat(100_000)} = x`, "100,000 characters", undefined],
])("malformed identity %#", (text, cause, position) => {
  const error = { position, message: expect.stringContaining(cause) };
  expect(() => parseIdentity(text)).toThrow(InputError);
  expect(() => parseIdentity(text)).toThrow(expect.objectContaining(error));
});
