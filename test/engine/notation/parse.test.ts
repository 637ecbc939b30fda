import { describe, expect, test } from "vitest";
import {
  showCompactly,
  showPresentation,
  showWord,
} from "../../../generator/engine/kernel/words/display.ts";
import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { labelOf } from "../../../generator/engine/kernel/words/label.ts";
import { parsePresentation, parseWord } from "../../../generator/engine/notation/parse.ts";

test.each([
  "baaba=a",
  "b a^2 b a = a",
  "ba²ba = a",
  "ba2ba=a",
  "b*a^2*b*a = a",
  "b·a**2·b·a = a.",
  "(ba)(aba) = a",
  "baaba -> a",
  "baaba → a",
  "⟨a, b | baaba = a⟩",
  "<x,y | yxxyx=x>",
  "Mon<a,b | b*a^2*b*a = a>",
  String.raw`$\langle a,b \mid ba^{2}ba = a \rangle$`,
  String.raw`\operatorname{Mon}\left\langle \alpha,\beta \mid \beta\alpha^2\beta\alpha = \alpha \right\rangle`,
  String.raw`x_{2} x_{1}^2 x_2 x_1 = x_1`,
  "⟨x1, x2 | x2 x1 x1 x2 x1 = x1⟩",
  "⟨x1, x11 | x11x1x1x11x1 = x1⟩",
  "x₂x₁²x₂x₁ = x₁",
  "⟨α, β | βααβα = α⟩",
  "AaaAa = a",
  "baaba-a",
  "\u00a0baaba\t=\ta\r\n",
])("%s is baaba-a", (text) => {
  const p = parsePresentation(text);
  expect(labelOf(p)).toBe("baaba-a");
  expect(parsePresentation(showPresentation(p))).toEqual(p);
  expect(parsePresentation(showCompactly(p))).toEqual(p);
});

test.each([
  ["ab=1", "ab-1"],
  ["ab=ε", "ab-1"],
  ["ab=", "ab-1"],
  ["1=ba", "ab-1"],
  ["ab = (ab)^0", "ab-1"],
  ["a=b", "a-b"],
  ["b=1", "a-1"],
  ["ab=ab", "ab-ab"],
  ["1=1", "1-1"],
  ["a^10=a", "aaaaaaaaaa-a"],
  ["<a,b|aa=1>", "aa-1-2"],
  ["aa-1-2", "aa-1-2"],
  ["# ab:aa=1", "aa-1-2"],
  ["<ε,a|εa=a>", "ba-a"],
  ["((a^999999999)^999999999)^0 b = 1", "a-1"],
])("%s is %s", (text, label) => {
  expect(labelOf(parsePresentation(text))).toBe(label);
});

describe("bad input names its cause", () => {
  const manyNames = Array.from({ length: 1001 }, (_, i) => `x${i}`).join();
  test.each([
    ["", /empty/],
    ["abba", /no "="/],
    ["ab=ba, aa=1", /second relation.*character 10/],
    ["ab^-1=1", /inverses.*character 3/],
    ["ab⁻¹=1", /inverses/],
    ["Gp<a,b|ab=ba>", /monoid/],
    ["<a,b|abc=1>", /"c" is not among the generators \(a, b\).*character 8/],
    ["<a,a|a=1>", /listed twice/],
    ["<a,b|ab=1", /not closed/],
    ["(ab=1", /"\(" is not closed.*character 1/],
    ["ab)=1", /closes no bracket/],
    ["a^=1", /"\^" must stand/],
    ["a+b=1", /unexpected "\+"/],
    [String.raw`\foo=1`, /unknown TeX command/],
    ["abc-1-2", /count of generators/],
    ["a^10001=1", /10,000 letters/],
    ["((a^999999)^999999)^" + "9".repeat(400) + "=1", /10,000 letters/],
    [`<${manyNames}|x1=1>`, /1,000 generators/],
    ["a-1-1001", /1,000 generators/],
    ["(".repeat(101) + "a" + ")".repeat(101) + "=1", /100 deep/],
  ])("%#", (text, message) => {
    expect(() => parsePresentation(text)).toThrow(InputError);
    expect(() => parsePresentation(text)).toThrow(message);
  });
});

test("words are read in the presentation's names, up to a million letters", () => {
  const names = ["x1", "y"];
  expect(parseWord("x1^2 (y x1)2", names)).toBe("aababa");
  expect(parseWord(showWord("abba", names), names)).toBe("abba");
  expect(parseWord("1", names)).toBe("");
  expect(parseWord("y^1000000", names)).toHaveLength(1e6);
  expect(() => parseWord("y^1000001", names)).toThrow(/1,000,000 letters/);
  expect(() => parseWord("x2", names)).toThrow(/not among the generators/);
});
