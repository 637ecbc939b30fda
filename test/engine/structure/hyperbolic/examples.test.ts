import { describe, expect, test } from "vitest";
import { isClifford } from "../../../../generator/engine/structure/hyperbolic/clifford.ts";
import { isCompletelySimple } from "../../../../generator/engine/structure/hyperbolic/completely-simple.ts";
import { structureOfLeftSides } from "../../../../generator/engine/structure/hyperbolic/monadic-grammar.ts";
import { compareElements } from "../../../../generator/engine/structure/hyperbolic/properties.ts";
import { HyperbolicSemigroup } from "../../../../generator/engine/structure/hyperbolic/semigroup.ts";
import {
  parseElement,
  showElement,
} from "../../../../generator/engine/structure/hyperbolic/structure.ts";
import { writeStructure } from "../../../../generator/formats/hyperbolic/writer.ts";
import { finiteStructure, free, structureOf, truthsOf, valuesOf } from "./files.ts";

function compare(structure, x, y) {
  const comparison = compareElements(
    structure,
    parseElement(structure, x),
    parseElement(structure, y),
  );
  return { ...comparison, product: showElement(structure, comparison.product) };
}

/** The free semigroup on a and b, with L = {a, b}⁺. */
const FREE = [
  "start: p",
  "accept: q",
  "automaton:",
  "p a b -> q",
  "q a b -> q",
  "grammar:",
  "S -> a S a | b S b | a #1 T a | b #1 T b",
  "T -> a U a | b U b",
  "U -> T | #2",
];

describe("the paper's examples", () => {
  test("Example 3.3 is the null semigroup of order 3, once letters are distinct", () => {
    const structure = structureOf(
      ...["letters: a b c", "start: p", "accept: q", "automaton:", "p a b c -> q"],
      ...["grammar:", "S -> X #1 X #2 a", "X -> a | b | c"],
    );
    expect(truthsOf(structure)).toBe("commutative");
    expect(compare(structure, "b", "c")).toMatchObject({ product: "a", equal: false, R: false });
    expect(compare(structure, "bc", "a").equal).toBe(true);
  });

  test("before Example 3.8: a letter outside L may stand for any other element", () => {
    for (const word of ["a b", "b b a"]) {
      const structure = structureOf("letters: a b c", `assign: c = ${word}`, ...FREE);
      expect(truthsOf(structure)).toBe("free");
      expect(compare(structure, "c", "ab").equal).toBe(word === "a b");
      expect(compare(structure, "a", "c").product).toBe(`a${word.replaceAll(" ", "")}`);
    }
  });

  test("Example 3.8: two interpretations of one automaton and grammar", () => {
    const multiply = (x, y) => {
      if (x === "1" || y === "1") return x === "1" ? y : x;
      return x === "0" || y === "0" || (x[1] === "1" && y[0] === "1") ? "0" : x[0] + y[1];
    };
    const [first, second] = ["22", "13"].map((e) => {
      const φ = { a: "11", b: "21", c: "12", d: "23", e, i: "1", z: "0" };
      const valueOf = (word) => Array.from(word, (x) => φ[x]).reduce((x, y) => multiply(x, y));
      return finiteStructure(
        "abcdeiz",
        ["a", "b", "c", "d", "ced", "dec", "i", "z"],
        valueOf,
        multiply,
      );
    });
    expect(first.table).toEqual(second.table);
    expect([truthsOf(first), truthsOf(second)]).toEqual(["monoid", "monoid"]);
    expect(compare(first, "e", "dec").equal).toBe(true);
    expect(compare(second, "e", "ced").equal).toBe(true);
    // Only under the second is e R-related to a, which is not idempotent.
    expect([compare(first, "e", "a").R, compare(second, "e", "a").R]).toEqual([false, true]);
    expect(compare(first, "a", "a").product).toBe("z");
  });

  test("Lemma 5.4: the context-free monadic system xwy → z, for w = aⁿbⁿ", () => {
    const letters = [..."abcde"];
    const [x, y, z] = "cde";
    const bodies = [
      [x, 5, y],
      ...letters.flatMap((a) => [
        [a, z],
        [z, a],
      ]),
    ];
    const structure = structureOfLeftSides([..."abxyz"], {
      nonterminals: [..."abxyzW"],
      productions: [
        ...bodies.map((body) => ({ head: 4, body })),
        { head: 5, body: ["a", 5, "b"] },
        { head: 5, body: ["a", "b"] },
      ],
    });
    expect(compare(structure, "b x a^9 b^4", "b^5 y a").product).toBe("z");
    expect(compare(structure, "x a^3 b", "b y").product).toBe("xaaabby");
    expect(compare(structure, "x a b y", "x a^2 b^2 y").equal).toBe(true);
    expect(truthsOf(structure)).toBe("");
  });
});

describe("infinite semigroups", () => {
  test("free semigroups", () => {
    expect(truthsOf(structureOf("letters: a b", ...FREE))).toBe("free");
    expect(truthsOf(structureOf("letters: a", "semigroup-rules:"))).toBe("commutative free");
    const redundant = structureOf("letters: d c a b", "semigroup-rules:", "a b -> c", "c b -> d");
    expect(truthsOf(redundant)).toBe("free");
    expect(compare(redundant, "abb", "d")).toMatchObject({ equal: true, H: true });
    expect(compare(redundant, "ab", "aba")).toMatchObject({ R: false, L: false });
  });

  test("a relation among indecomposables is found by Lemma 11.1", () => {
    expect(
      truthsOf(structureOf("letters: a b c d e", "semigroup-rules:", "a b -> e", "c d -> e")),
    ).toBe("");
  });

  const inverses = (a, b, e = "ε") => [`${a} ${b} -> ${e}`, `${b} ${a} -> ${e}`];

  test("free groups", () => {
    const integers = structureOf("letters: a A", "monoid-rules:", ...inverses("a", "A"));
    expect(truthsOf(integers)).toBe("monoid group commutative completelySimple clifford");
    const rules = [...inverses("a", "A"), ...inverses("b", "B")];
    const group = structureOf("letters: a A b B", "monoid-rules:", ...rules);
    expect(truthsOf(group)).toBe("monoid group completelySimple clifford");
    const semigroup = new HyperbolicSemigroup(group, free);
    expect([isCompletelySimple(semigroup).value, isClifford(semigroup).value]).toEqual([
      true,
      true,
    ]);
    expect(compare(group, "a b^40", "B^39 a")).toMatchObject({ product: "aba", H: true });
  });

  test("the integers with a zero are Clifford but not simple", () => {
    const zero = ["a z", "z a", "A z", "z A", "z z"].map((left) => `${left} -> z`);
    const structure = structureOf(
      "letters: a A z",
      "monoid-rules:",
      ...inverses("a", "A"),
      ...zero,
    );
    expect(truthsOf(structure)).toBe("monoid commutative clifford");
  });

  test("generators in subgroups are not enough: the free product of two trivial semigroups", () => {
    expect(truthsOf(structureOf("letters: e f", "semigroup-rules:", "e e -> e", "f f -> f"))).toBe(
      "",
    );
  });

  test("the word problem for long words", () => {
    const structure = structureOf("letters: a b", "monoid-rules:", "a b -> ε");
    const semigroup = new HyperbolicSemigroup(structure, free);
    const [a, b] = ["a", "b"].map((x) => (n) => x.repeat(n));
    expect(semigroup.areEqual(b(70) + a(300) + b(290), b(70) + "ab".repeat(200) + a(10))).toBe(
      true,
    );
    expect(semigroup.areEqual(b(70) + a(300) + b(290), b(71) + a(11))).toBe(false);
  });
});

test("a spent budget gives null", () => {
  const structure = structureOf("letters: a b", ...FREE);
  expect(Object.values(valuesOf(structure, 5))).toEqual(Array(6).fill(null));
  expect(Object.values(compareElements(structure, "ab", "ba", 5))).toEqual(Array(5).fill(null));
});

test("generators whose elimination is exponential spend the budget and no more", () => {
  const names = Array.from({ length: 60 }, (_, i) => `x${i}`);
  const rules = names.slice(1).map((name, i) => `x${i} x${i} y -> ${name}`);
  const structure = structureOf(`letters: y ${names.join(" ")}`, "semigroup-rules:", ...rules);
  expect(valuesOf(structure, 3_000_000)).toMatchObject({ free: null, monoid: false });
  expect(writeStructure(structure).length).toBeLessThan(100_000);
});
