import { expect, test } from "vitest";
import { showBriefly } from "../../../generator/engine/notation/brief.ts";
import {
  showCompactly,
  showPresentation,
  showWord,
} from "../../../generator/engine/kernel/words/display.ts";
import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { canonicalForm, labelOf } from "../../../generator/engine/kernel/words/label.ts";
import {
  parsePresentation,
  parseWord,
  readMonoidOrSemigroup,
  readPresentation,
  readWord,
} from "../../../generator/engine/notation/parse.ts";
import { randomWord, seededRandom } from "../../../generator/engine/search/random.ts";
import { letterAt } from "../../../generator/engine/kernel/words/word.ts";
import { findSmallSystem } from "../../../generator/engine/decision/systems/small.ts";
import { writeGap } from "../../../generator/formats/algebra/gap.ts";
import { writeKbmag } from "../../../generator/formats/algebra/kbmag.ts";
import { presentationTex, wordTex } from "../../../generator/pages/tex.ts";
import { SPELLINGS } from "./spellings.ts";

function read(text) {
  const notes = [];
  return { label: labelOf(readPresentation(text, (note) => notes.push(note))), notes };
}

test.each(SPELLINGS)("%s is %s, with no note", (text, plain) => {
  expect(read(text)).toEqual({ label: labelOf(parsePresentation(plain)), notes: [] });
});

test.each([
  ["ab = e", "ab=c", /"e" is read as a generator; write 1/],
  [String.raw`ab = \lambda`, "ab=c", /"λ" is read as a generator; write 1/],
  ["<a,b | ab = e>", "ab=1", /"e" is read as the empty word; for a generator/],
  ["aA = 1", "ab=1", /"A" and "a" are read as two unrelated generators/],
  ["x_1 y = x₁", "ab=c", /"x₁" and "x_1"/],
  ["ab = b\u0430", "ab=bc", /two unrelated generators/],
  ["well-known", "well=known", /"-" is read as "="/],
  ["a1b = ba", "cb=ba", /"a1" is read as a generator of its own.*a\^1/],
  ["<x1,x2 | x12 = x2>", "aa=b", /"x12" .* x1\^2/],
])("%s is %s, with a note", (text, plain, note) => {
  const label = labelOf(parsePresentation(plain));
  expect(read(text)).toEqual({ label, notes: [expect.stringMatching(note)] });
});

const kbmag = (equations, more = "") =>
  `_RWS := rec(\n isRWS := true,\n generatorOrder := [a, b],\n ${more} equations := ${equations}\n);`;

test.each([
  ["010 = 101", /use letters/],
  ["baⁿ = a", /must be a whole number/],
  ["Sgp<a, b | ab = a>", /semigroup with an identity adjoined/],
  ["<a, b | [a, b]>", /no "="/],
  ["F/[a*b, b*a]", /no "="/],
  ["[[a*b, b], [b*b, a]]", /second relation/],
  [`F := FreeGroup("a");; G := F/[F.1^2];`, /no inverses/],
  [
    `F := FreeMonoid("a","b");; ab := F.2*F.1;; M := F/[[ab, a]];`,
    /"ab" is not set to a generator/,
  ],
  [`F := FreeMonoid(2);; M := F/[[F.1, F.2]];; N := M/[[M.1, One(M)]];`, /second quotient/],
  [`F := FreeMonoid(2);; M := F/[[F.1, F.12]];`, /not among the generators/],
  [`F := FreeMonoid(2);;`, /no quotient/],
  [kbmag("[[a*b, b], [b*b, a]]"), /second relation/],
  [kbmag("[[a*b, b]]", "inverses := [b, a],"), /no inverses/],
  [`# Relation: a*b = b\n${kbmag("[[a*b, b], [b*b, b]]")}`, /do not fit the relation/],
  [`# Relation: a*b = b\n${kbmag("[[a*a*b, b], [a^3*b, b]]")}`, /do not fit the relation/],
])("%s is refused", (text, message) => {
  expect(() => parsePresentation(text)).toThrow(InputError);
  expect(() => parsePresentation(text)).toThrow(message);
});

test("a semigroup's presentation is read where one is asked for", () => {
  const presentation = parsePresentation("ab=a");
  for (const text of ["S = Sgp<a, b | ab = a>", `F := FreeSemigroup("a","b");; F/[[a*b,a]];`]) {
    expect(readMonoidOrSemigroup(text)).toEqual({ presentation, isSemigroup: true });
  }
});

test("a word may write an index in any way that has no other meaning", () => {
  expect(parseWord("x_1 x₂ x_{1} x.2 _x1 IdWord;", ["x1", "x2"])).toBe("ababa");
  expect(parseWord("x1 x_1", ["x", "x_1"])).toBe("ab");
  expect(() => parseWord("x_12", ["x1"])).toThrow(/"x_12" is not among/);
  expect(() => parseWord("ae", ["a"])).toThrow(/write 1 for the empty word/);
  const notes = [];
  expect(readWord("x12 x12", ["x1"], (note) => notes.push(note))).toBe("aaaa");
  expect(notes).toHaveLength(1);
});

const NAMES = [
  [..."abcde"],
  [..."tsAae"],
  [..."IWdor"],
  [..."αβελ"],
  ["x1", "x2", "x10", "x", "x11"],
  ["x_1", "y_2", "z₃", "y"],
  ["up", "down", "u", "d", "a_b"],
  ["IdWord", "One", "F", "id"],
];

function* samples(seed, count, longest) {
  const random = seededRandom(seed);
  for (let i = 0; i < count; i++) {
    const names = NAMES[random(NAMES.length)];
    const generators = names.slice(0, 1 + random(names.length));
    const [lhs, rhs] = [0, 1].map(() => randomWord(random, generators.length, random(longest)));
    yield [{ generators, lhs, rhs }, random];
  }
}

test("what we print is read back, names and all", () => {
  const kept = { generators: [..."IWdor"], lhs: "acbdec", rhs: "a" };
  expect(parsePresentation(showCompactly(kept))).toEqual(kept);
  for (const [p] of samples("printed", 500, 9)) {
    for (const show of [showPresentation, showCompactly, writeGap, writeKbmag]) {
      expect(parsePresentation(show(p)), show(p)).toEqual(p);
    }
    expect(labelOf(parsePresentation(presentationTex(p))), presentationTex(p)).toBe(labelOf(p));
    expect(parsePresentation(labelOf(p))).toEqual(canonicalForm(p).presentation);
    for (const show of [showWord, wordTex]) {
      expect(parseWord(show(p.lhs, p.generators), p.generators)).toBe(p.lhs);
    }
    const long = p.lhs.replace(/./g, (x) => x.repeat(12));
    expect(parseWord(showBriefly(long, p.generators), p.generators)).toBe(long);
  }
});

test("exports with a complete system are read back, even when pasted as one line", () => {
  let withNewGenerators = 0;
  const hard = ["aba=bab", "<α,β|αβα=βαβ>", "abba=bab"].map((text) => [parsePresentation(text)]);
  for (const [p] of [...hard, ...samples("systems", 80, 6)]) {
    const system = findSmallSystem(p, 1);
    if (system?.definitions.length) withNewGenerators++;
    const texts = [writeGap(p, system)];
    try {
      texts.push(writeKbmag(p, system));
    } catch (error) {
      expect(error.message).toMatch(/kbmag has no order/);
    }
    for (const text of texts.flatMap((text) => [text, text.replaceAll("\n", " ")])) {
      const { generators, lhs, rhs } = parsePresentation(text);
      expect([generators, [lhs, rhs].sort()], text).toEqual([p.generators, [p.lhs, p.rhs].sort()]);
    }
  }
  expect(withNewGenerators).toBeGreaterThan(2);
});

const superscript = (n) => String(n).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]);
const CARETS = [(n) => `^${n}`, (n) => `^{${n}}`, (n) => `**${n}`, superscript];

/** The name of each letter, and the ways to write a power after it. */
const STYLES = [
  [(i) => "stuvw"[i], CARETS],
  [(i) => "abcde"[i], [String]],
  [(i) => `x${i + 1}`, CARETS],
  [(i) => `m${i}`, CARETS],
  [(i) => `x_{${i + 1}}`, CARETS],
  [(i) => `x${"₁₂₃₄₅"[i]}`, CARETS],
  [(i) => `F.${i + 1}`, [(n) => `^${n}`]],
  [(i) => `_g${i + 1}`, CARETS],
  [(i) => `\\${["alpha", "beta", "gamma", "delta", "zeta"][i]}`, CARETS],
];

test("a presentation in any mixture of the notations that we read is the same monoid", () => {
  for (const [sample, random] of samples("typed", 4000, 8)) {
    const pick = (items) => items[random(items.length)];
    const { presentation: p, label } = canonicalForm(sample);
    const [name, powers] = pick(STYLES);
    const isLetters = name(0).length === 1;
    const times = pick([" ", "*", " * ", "·", " \\cdot ", ...(/^[F_]/.test(name(0)) ? [] : [""])]);
    const [u, v] = [p.lhs, p.rhs].map((word) => {
      const factors = (word.match(/(.)\1*/g) ?? []).map(
        (run) => name(letterAt(run)) + (run.length > 1 ? pick(powers)(run.length) : ""),
      );
      return (
        factors.join(times) ||
        pick(["1", "ε", "\\varepsilon ", "IdWord", "One(F)", "(empty word)", "<identity ...>"])
      );
    });
    const relation = `${u} ${pick(["=", "==", "->", "→", "⇒", "=>", "\\to", "\\equiv"])} ${v}`;
    const list = p.generators.map((_, i) => name(i)).join(", ");
    const frames = [
      `<${list} | ${relation}>`,
      `⟨${list} : ${relation}⟩`,
      `M := Monoid< ${list} | ${relation} >`,
      `$N_1 = \\operatorname{Mon}\\left\\langle ${list} \\,\\mid\\, ${relation} \\right\\rangle$`,
    ];
    // A bare relation has no unused generator.
    if (label.split("-").length === 2) frames.push(relation, relation, relation);
    if (label.split("-").length === 2 && !(isLetters && powers.length === 1)) {
      frames.push(`[ [ ${u}, ${v} ] ]`, `M := F/[[${u},${v}]]`);
    }
    const [open, close] = pick(["  ", "  ", '""', "“”"]);
    const text = `${pick(["", "", "#12 ", "3. "])}${open}${pick(frames)}${close}${pick(["", ".", ",", ";;"])}`;
    expect(() => parsePresentation(text), text).not.toThrow();
    expect(labelOf(parsePresentation(text)), text).toBe(label);
  }
});
