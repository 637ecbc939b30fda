import { expect, test } from "vitest";
import {
  findMonadicSystem,
  structureOfPresentation,
} from "../../../../generator/engine/structure/hyperbolic/presentation.ts";
import {
  compareElements,
  decideProperties,
} from "../../../../generator/engine/structure/hyperbolic/properties.ts";
import { HyperbolicSemigroup } from "../../../../generator/engine/structure/hyperbolic/semigroup.ts";
import { parseElement } from "../../../../generator/engine/structure/hyperbolic/structure.ts";
import { Rewriter } from "../../../../generator/engine/kernel/rewriting/normal-form.ts";
import { parsePresentation } from "../../../../generator/engine/notation/parse.ts";
import { randomWord, seededRandom } from "../../../../generator/engine/search/random.ts";
import { wordsUpTo } from "../../../../generator/engine/kernel/words/word.ts";
import { free, truthsOf } from "./files.ts";

const build = (text, options?) => structureOfPresentation(parsePresentation(text), options);

test.each([
  ["ab = 1", "monoid"],
  ["a^9 = 1", "monoid group commutative completelySimple clifford"],
  ["a = 1", "monoid group commutative completelySimple clifford free"],
  ["a^4 = a", "monoid commutative clifford"],
  ["a^4 = a^2", "monoid commutative"],
  ["<a, b | aa = 1>", "monoid"],
  ["<a, b | a = a>", "monoid free"],
  ["<a, b | a = 1>", "monoid commutative free"],
  ["a = b", "monoid commutative free"],
  ["ab = c", "monoid free"],
  ["a = bb", "monoid commutative free"],
  ["ab = cd", "monoid"],
  ["abab = ab", "monoid"],
])("the monoid %s is: %s", (text, truths) => {
  expect(truthsOf(build(text).structure)).toBe(truths);
});

test.each([
  ["a^4 = a", "monoid group commutative completelySimple clifford"],
  ["a^4 = a^2", "commutative"],
  ["<a, b | a = a>", "free"],
  ["a = b", "commutative free"],
  ["ab = c", "free"],
  ["ab = a", ""],
])("the semigroup %s is: %s", (text, truths) => {
  expect(truthsOf(build(text, { semigroup: true }).structure)).toBe(truths);
});

test("products by rewriting give the answers and reasons that the grammar gives", () => {
  let count = 0;
  for (const lhs of wordsUpTo(2, 4)) {
    for (const rhs of lhs ? ["1", "a", "ab"] : []) {
      const { structure } = build(`${lhs} = ${rhs}`, { semigroup: rhs !== "1" }) ?? {};
      if (!structure?.rules) continue;
      count++;
      expect(decideProperties(structure)).toEqual(
        decideProperties({ ...structure, rules: undefined }),
      );
    }
  }
  expect(count).toBeGreaterThan(40);
});

test("a semigroup's relation has no empty side", () => {
  expect(() => build("ab = 1", { semigroup: true })).toThrow("cannot be the empty word");
});

test("no system is claimed for the free commutative monoid, which is not word-hyperbolic", () => {
  const commuting = parsePresentation("ab = ba");
  expect(findMonadicSystem(commuting)).toBeUndefined();
  expect(
    findMonadicSystem(commuting, { symbols: ["a", "b"], rules: [["ba", "ab"]] }),
  ).toBeUndefined();
});

test("a monadic relation that is not confluent is not used as it stands", () => {
  expect(findMonadicSystem(parsePresentation("aba = b"))).toBeUndefined();
});

test("a generator that is eliminated keeps its name", () => {
  const { structure } = build("<a, b | a = 1>");
  expect(parseElement(structure, "aba")).toBe("bab");
  expect(compareElements(structure, "bab", parseElement(structure, "b")).equal).toBe(true);
  expect(parseElement(build("bcb = a").structure, "ac")).toBe("abab");
});

test("in the bicyclic monoid bⁱaʲ is R-related by i and L-related by j", () => {
  const { structure } = build("ab = 1");
  const element = (i, j) => parseElement(structure, `b^${i} a^${j}`);
  const pairs = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => [i, j]));
  for (const [i, j] of pairs) {
    for (const [k, l] of pairs) {
      const [most, same] = [Math.max(j, k), i === k && j === l];
      expect(compareElements(structure, element(i, j), element(k, l))).toEqual({
        product: element(i - j + most, l - k + most),
        ...{ equal: same, R: i === k, L: j === l, H: same },
      });
    }
  }
});

test("the grammar holds exactly the products that rewriting gives", () => {
  const random = seededRandom("monadic");
  for (const text of ["aab = 1", "abab = ab", "aba = a", "aabbabb = b", "a^8 = a", "a^5 = a^3"]) {
    const { structure, system } = build(text);
    const size = system.symbols.length;
    const rewriter = new Rewriter(system.rules, size);
    const reduce = (word) => rewriter.normalForm(word).word;
    const semigroup = new HyperbolicSemigroup(structure, free);
    const { lhs } = parsePresentation(text);
    for (let i = 0; i < 8; i++) {
      const word = randomWord(random, size, random(2)) + lhs + randomWord(random, size, random(2));
      const cut = 1 + random(word.length - 1);
      const [u, v] = [word.slice(0, cut), word.slice(cut)];
      expect(semigroup.multiply(u, v)).toBe(reduce(word) || structure.identity);
      for (const w of [...wordsUpTo(size, 3), word].slice(1)) {
        expect(semigroup.isProduct(u, v, w)).toBe(reduce(word) === reduce(w));
      }
    }
  }
});

test("comparing words by the rules agrees with comparing them by the grammar", () => {
  const random = seededRandom("rules and grammar");
  const seen = new Set();
  for (const text of [
    "ab=1",
    "aab=1",
    "abab=1",
    "aba=a",
    "abba=b",
    "a^4=a",
    "<a,b|aa=1>",
    "ab=c",
    "abc=b",
  ]) {
    for (const semigroup of text.includes("1") ? [false] : [false, true]) {
      const structure = build(text, { semigroup })?.structure;
      for (let i = 0; structure && i < 25; i++) {
        const word = (most) => randomWord(random, structure.letters.length, random(most));
        const x = word(5) || "a";
        const y = [word(6) || "a", x + word(4), word(4) + x][i % 3];
        const answer = compareElements(structure, x, y);
        expect(answer, `${text}: ${x}, ${y}`).toEqual(
          compareElements({ ...structure, rules: undefined }, x, y),
        );
        seen.add(`${answer.equal} ${answer.R} ${answer.L}`);
      }
    }
  }
  expect(seen.size).toBe(5);
});

test("long words are compared within a budget that is linear in their length", () => {
  const { structure } = build("ab = 1");
  const [x, y, z] = ["a^100000", "b^100000", "b^100000 a^7"].map((text) =>
    parseElement(structure, text),
  );
  expect(compareElements(structure, x, y, 5e6)).toEqual({
    product: structure.identity,
    equal: false,
    R: false,
    L: false,
    H: false,
  });
  expect(compareElements(structure, y, z, 5e6)).toMatchObject({ R: true, L: false });
  expect(compareElements(structure, x, "a", 5e6)).toMatchObject({ R: true, L: false });
});
