import { expect, test } from "vitest";
import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { canonicalForm, labelOf } from "../../../generator/engine/kernel/words/label.ts";
import { presentationOf } from "../../../generator/engine/kernel/words/presentation.ts";
import { letter, letterAt, wordsUpTo } from "../../../generator/engine/kernel/words/word.ts";
import {
  parsePresentation,
  parseWord,
  readPresentation,
  readWord,
} from "../../../generator/engine/notation/parse.ts";
import { randomWord, seededRandom } from "../../../generator/engine/search/random.ts";
import { CLEAR, DOUBTFUL, REFUSED } from "./pasted.ts";

function read(text) {
  const notes = [];
  return { label: labelOf(readPresentation(text, (note) => notes.push(note))), notes };
}

const labelIn = (text) => labelOf(parsePresentation(text));

test.each(CLEAR)("%s is %s, with no note", (text, plain) => {
  expect(read(text)).toEqual({ label: labelIn(plain), notes: [] });
});

test.each(DOUBTFUL)("%s is %s, with a note", (text, plain, note) => {
  expect(read(text)).toEqual({ label: labelIn(plain), notes: [expect.stringMatching(note)] });
  expect(labelIn(text)).toBe(labelIn(plain));
});

test.each(REFUSED)("%s is refused", (text, message) => {
  expect(() => parsePresentation(text)).toThrow(InputError);
  expect(() => parsePresentation(text)).toThrow(message);
});

test("what a note advises gives the other meaning, with no note", () => {
  expect(read("<a, b | (a) aba = bab>")).toEqual({ label: labelIn("aaba=bab"), notes: [] });
  expect(read("<γ, δ, ε | γδ = ε>")).toEqual({ label: labelIn("ab=c"), notes: [] });
});

test.each([
  "ﬃ𝑎\u2062𝑏 −→ g?f",
  String.raw`\operatorname{Mon}\langle \alpha, \bar{b} \mid \alpha^{2} \cdot ? = 1 \rangle`,
  "(ii) e\u0301x^2_{1} = x_1? (2)",
])("an error in %s has its place in the text as typed", (text) => {
  expect(() => parsePresentation(text)).toThrow(`"?" (at character ${text.indexOf("?") + 1})`);
});

test("a word is read as a side of its relation is", () => {
  const notes = [];
  expect(readWord("e", ["x", "y"], (note) => notes.push(note))).toBe("");
  expect(notes).toEqual(read("<x, y | xy = e>").notes);
  expect(parseWord("e", ["a", "e"])).toBe("b");
  expect(parseWord("a[1]", parsePresentation("a[1]^2 = 1").generators)).toBe("a");
  expect(parseWord("εδ", ["δ", "ε"])).toBe("ba");
  expect(parseWord("𝑎𝑏∘𝑎", ["a", "b"])).toBe("aba");
  expect(parseWord("𝑎a", ["𝑎", "a"])).toBe("ab");
  expect(parseWord("∘•", ["•", "∘"])).toBe("ba");
});

test("the short cut for plain text agrees with the whole reader", () => {
  const shifts = seededRandom("shifts");
  for (const lhs of wordsUpTo(4, 3)) {
    for (const rhs of lhs ? wordsUpTo(4, 2) : []) {
      const from = shifts(23);
      const shifted = `${lhs} = ${rhs || 1}`.replace(/[a-d]/g, (x) => letter(letterAt(x) + from));
      for (const text of [`${lhs}-${rhs || 1}`, shifted, shifted.replace(" = ", "-")]) {
        expect([parsePresentation(text), read(text)], text).toEqual([
          parsePresentation(` ${text}`),
          read(` ${text}`),
        ]);
      }
    }
  }
});

const inFont = (a) => (i) => String.fromCodePoint(a + i);
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
const GREEK_NAMES = GREEK.split(" ");

/** Each alphabet's size, and its letters. */
const ALPHABETS = [
  [3, inFont(0x61)],
  [3, inFont(0x61)],
  [26, inFont(0x61)],
  [26, inFont(0x41)],
  [25, inFont(0x3b1)],
  [17, inFont(0x391)],
  [25, inFont(0x1d6fc)],
  [25, (i) => `\\${GREEK_NAMES[i]}`],
  [7, inFont(0x1d44e)],
  [26, inFont(0x1d41a)],
  [26, inFont(0xff41)],
  [3, (i) => ["f", "i", "l"][i]],
  [3, (i) => ["a", "\\bar{a}", "\\hat a"][i]],
  [3, (i) => `x_{${i + 1}}`],
  [3, (i) => `𝜎${"₁₂₃"[i]}`],
];
const POWERS = [null, null, (n) => `^${n}`, (n) => `^{${n}}`, (n) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[n]];
const TIMES = ["", "", "", " ", "\u2062", "·", " ∘ ", "\\cdot "];
const SIGNS = ["=", " = ", " → ", " −→ ", " =⇒ ", " ≡ ", "\u00a0=\u2009", " &= ", " \\approx "];
const FRAMES = [
  ["⟨", " | ", "⟩"],
  ["M = Mon〈", " ∣ ", "〉"],
  ["\\langle ", " \\mid ", " \\rangle^{+}"],
  ["(", "; ", ")"],
  ["[", " : ", "]"],
];

/** What cannot be letters, and so gets no note. */
const [NUMBERS_BEFORE, NUMBERS_AFTER] = [
  ["", "", "3. ", "(2.1) ", "• ", "[4] "],
  ["", "", ".", ",", " (2)", ", (3.14)", " [7]", " \\tag{1}", " (∗)"],
];
const WORDS_BEFORE = [
  ...[
    "(a) ",
    "(b) ",
    "(i) ",
    "(ii) ",
    "(iv)",
    "(x) ",
    "(R1) ",
    "(α) ",
    "[B] ",
    "a. ",
    "c) ",
    "ii. ",
  ],
  ...["Let ", "so ", "if ", "and ", "where ", "i.e. ", "the relation ", "subject to ", "Mon "],
  ...["Example 2. ", "Lemma 4.1 (Adian). ", "Relation: ", "R: ", "Soit ", "Пусть ", "A\t"],
];
const WORDS_AFTER = [
  ...[" in M", " in S.", " holds", " for all n", ", say", " is given", ". Then", " as before"],
  ...[" (a)", " (iii)", " (R2)", " (braids)", " (mod R)", " (n ≥ 2)", " QED", " dans M", "\tB"],
];

function* pastes(seed, count) {
  const random = seededRandom(seed);
  const pick = (items) => items[random(items.length)];
  while (count > 0) {
    const [lhs, rhs] = [2 + random(6), random(6)].map((length) => randomWord(random, 3, length));
    const { presentation, label } = canonicalForm(presentationOf(lhs, rhs));
    if (label.split("-").length > 2) continue;
    const [size, letterOf] = pick(ALPHABETS);
    const first = random(size);
    const name = (i) => letterOf((first + i) % size);
    const [power, times] = [pick(POWERS), pick(TIMES)];
    const [u, v] = [presentation.lhs, presentation.rhs].map((word) =>
      (word.match(power ? /(.)\1*/g : /./g) ?? [])
        .map((run) => name(letterAt(run)) + (run.length > 1 ? power(run.length) : ""))
        .join(times)
        .replace(/ff[il]?|f[il]/g, (run) => "ﬀﬁﬂﬃﬄ"[["ff", "fi", "fl", "ffi", "ffl"].indexOf(run)]),
    );
    const relation = u + pick(SIGNS) + (v || "1");
    const [open, bar, close] = pick(FRAMES);
    const names = presentation.generators.map((_, i) => name(i));
    count--;
    yield { label, relation, listed: open + names.join(", ") + bar + relation + close, pick };
  }
}

test("a relation in what papers put round it is never silently another monoid", () => {
  const counts = { same: 0, noted: 0, refused: 0 };
  for (const { label, relation, listed, pick } of pastes("papers", 4000)) {
    const before = pick([NUMBERS_BEFORE, WORDS_BEFORE]);
    const after = pick([NUMBERS_AFTER, WORDS_AFTER]);
    const text = pick(before) + pick([relation, relation, `$${relation}$`, listed]) + pick(after);
    let reading;
    try {
      reading = read(text);
    } catch (error) {
      expect(error, text).toBeInstanceOf(InputError);
      counts.refused++;
      continue;
    }
    if (reading.notes.length === 0) expect.soft(reading.label, text).toBe(label);
    counts[reading.label === label ? "same" : "noted"]++;
  }
  expect(counts.same).toBeGreaterThan(3400);
  expect(counts.noted).toBeLessThan(210);
});

test("with its generators listed, and only numbers round it, it is read with no note", () => {
  for (const { label, listed, pick } of pastes("clear", 1000)) {
    const text = pick(NUMBERS_BEFORE) + listed + pick(NUMBERS_AFTER);
    expect(read(text), text).toEqual({ label, notes: [] });
  }
});
