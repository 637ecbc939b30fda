import { describe, expect, test } from "vitest";
import { adianSystem } from "../../generator/engine/kernel/adian/system.ts";
import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { seededRandom } from "../../generator/engine/search/random.ts";
import { writeAri } from "../../generator/formats/tpdb/ari.ts";
import { writeSrs } from "../../generator/formats/tpdb/srs.ts";
import { spell } from "../../generator/formats/tpdb/symbol-names.ts";
import { readTerminationProblem } from "../../generator/formats/tpdb/problem.ts";
import { writeXml } from "../../generator/formats/tpdb/xml.ts";
import { systemOf } from "../engine/search/termination/systems.ts";

const spelt = ({ symbols, rules }) =>
  rules.map((rule) => rule.map((side) => spell(side, symbols).join(" ")).join(">")).join(", ");
const read = (text) => spelt(readTerminationProblem(text));

const XML = writeXml(systemOf("ab>"));

test("the writers lay a system out as TPDB does", () => {
  const system = systemOf("ab>ba, a>");
  expect(writeSrs(system)).toBe("(RULES\n  a b -> b a ,\n  a ->\n)\n");
  expect(writeAri(system, "note")).toBe(
    "; note\n(format TRS)\n(fun a 1)\n(fun b 1)\n(rule (a (b x1)) (b (a x1)))\n(rule (a x1) x1)\n",
  );
  expect(writeXml(system)).toContain(
    "<rule><lhs><funapp><name>a</name><arg><var>x1</var></arg></funapp></lhs><rhs><var>x1</var></rhs></rule>",
  );
});

describe.each([writeSrs, writeAri, writeXml])("%o", (write) => {
  test("is read back, whatever the comment", () => {
    const system = adianSystem(parsePresentation("baabaa=aba"));
    expect(read(write(system, ') --> "\n(rule x y) -'))).toBe(spelt(system));
    expect(read(write({ symbols: [], rules: [] }))).toBe("");
  });

  test("keeps odd names, and replaces those that it cannot spell", () => {
    const odd = { symbols: ["x1", "0", "α", "rule", "<&>", "007"], rules: [["abcdef", "a"]] };
    expect(read(write(odd))).toBe(spelt(odd));
    const unfit = { symbols: ["a b", "->", "|", "(", "(", ""], rules: [["abcdef", "a"]] };
    expect(readTerminationProblem(write(unfit)).rules).toEqual(unfit.rules);
  });

  test("reads long sides", () => {
    const system = {
      symbols: ["a"],
      rules: [["a".repeat(write === writeXml ? 1_000 : 50_000), ""]],
    };
    expect(readTerminationProblem(write(system))).toEqual(system);
  }, 60_000);

  test("damaged, is read or refused and nothing else", () => {
    const random = seededRandom("damage");
    const text = write(systemOf("ab>ba, a>"));
    let refusals = 0;
    for (let trial = 0; trial < 300; trial++) {
      const at = random(text.length);
      try {
        read(text.slice(0, at) + "()|,<>; "[random(8)] + text.slice(at + random(12)));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refusals++;
      }
    }
    expect(refusals).toBeGreaterThan(100);
  }, 60_000);
});

test.each([
  ["\ufeff(RULES\r\na b->b a,\r\n  b -> ,\r\n)\r\n", "a b>b a, b>"],
  ['(COMMENT one (nested), "(" -> ) ( RULES 0 1 -> # ) (RULES -> a)', "0 1>#, >a"],
  ["(VAR x) (STRATEGY FULL) (RULES f(g(x)) -> g(x)\n g(x) -> x)", "f g>g, g>"],
  [
    "; a (comment\n(format TRS) (fun |0| 1) (fun |a;b| 1)\n(rule (|0| (|a;b| y)) (0 y)) ; end",
    "0 a;b>0",
  ],
  ['(meta-info (comment "a ) b")) (format TRS) (fun a 1) (rule (a x) x :cost 2)', "a>"],
  ["(format SRS) (fun a 1) (fun b 1) (rule (a (b x)) (b x)) (rule (a x) (b x))", "a b>b, a>b"],
  ["(format SRS) (fun a 1) (fun b 1) (rule (a b) (b a)) (rule (a) ())", "a b>b a, a>"],
  ["(format SRS) (rule (a b) (b b))", "a b>b b"],
  [
    `\ufeff${XML.replace("<problem", '<?xml-stylesheet href="x.xsl"?><!-- c --><problem xmlns:x="y"')}`,
    "a b>",
  ],
  [XML.replaceAll("<name>a</name>", "<name>\n  &#945;&lt; </name>"), "α< b>"],
])("%j is read", (text, rules) => {
  expect(read(text)).toBe(rules);
});

test.each([
  [" \n", /empty/],
  ["ab <- ba", /not rules, such as ab -> ba.* nor an SRS, ARI or TPDB XML problem/],
  ["(COMMENT x)", /no \(RULES/],
  ["(RULES a -> b", /line 1 is never closed/],
  ["(RULES a -> b))", /Unexpected "\)"/],
  ["(RULES a -> b\n b -> c c -> a)", /comma is missing .* line 2/],
  ["(RULES a -> b,\n b c)", /line 2 has no "->"/],
  ["(RULES a -> b,\n b ->= c)", /Relative rules .* line 2/],
  ["(STRATEGY LEFTMOST) (RULES a -> b)", /strategy "LEFTMOST"/],
  ["(VAR x y) (RULES f(x, y) -> x)", /not a string .* "f" has several arguments/],
  ["(VAR x) (RULES f(x) -> c)", /not a string .* "c" is not a unary/],
  ["(VAR x) (RULES f(x) -> x | x -> x)", /not a string .* conditions/],
  ["(format TRS) (fun a 1) (rule (a x) x :cost 0)", /Relative rules/],
  ["(format TRS)\n(fun f 2)", /not a string .* "f" is not unary, on line 2/],
  ["(format TRS) (fun a 1) (rule (a x) (a y))", /not a string .* different variables/],
  ["(format TRS) (fun a 1) (rule (a x) (b x))", /"b" is not declared/],
  ["(format TRS) (fun a 1) (rule (a x x) x)", /exactly one argument/],
  ["(format TRS) (fun a 1) (rule (a x))", /two sides/],
  ["(format CTRS oriented)", /not a string .* "CTRS"/],
  ["; only a comment", /one \(format/],
  [XML.replace(/<rule>.*<\/rule>/, "<relrules>$&</relrules>"), /Relative rules/],
  [XML.replace("<arity>1", "<arity>2"), /not a string .* not unary/],
  [XML.replace("<arg><var>x1</var></arg>", ""), /not a string .* rule 1/],
  [XML.replace("</rhs>", "</rhs><conditions/>"), /conditions/],
  [XML.replace("FULL", "INNERMOST"), /strategy "INNERMOST"/],
  [XML.replace('"termination"', '"complexity"'), /complexity/],
  [XML.replace("</trs>", ""), /malformed/],
  [XML.replace("<problem", '<!DOCTYPE p [<!ENTITY e "x">]><problem'), /entities/],
  ["<html></html>", /needs one <problem>/],
])("%j is refused", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

test("ε is the empty word unless it is declared, and a symbol of that name is renamed", () => {
  expect(read("(RULES s -> ε, t t -> t ε s t)")).toBe("s>, t t>t s t");
  expect(read("(format SRS) (rule (s) (ε))")).toBe("s>");
  expect(read("(VAR x) (RULES s(x) -> ε(x))")).toBe("s>ε");
  const text = writeSrs({ symbols: ["a", "ε"], rules: [["a", "b"]] });
  expect(read(text)).toBe("a>s1_1");
  expect(text).toContain("s1_1 stands for 'ε'");
});

test.each([
  ["st -> ttss", "st"],
  ["s -> ss", "ss"],
  ["a b -> bba", "bba"],
  ["a b -> bb aa", "bb"],
  ["01 -> 10", "01"],
  ["a b -> b^2 a^2", "b^2"],
  ["a² b -> b a", "a²"],
  ["a b -> b2 a2", "b2"],
  ["a b -> b b a a.", "a."],
  ["a b -> b b a a ;", ";"],
  ["a b -> b a b → a", "→"],
])("in (RULES %s), %s is refused with both spellings", (rules, name) => {
  expect(() => read(`(RULES ${rules})`)).toThrow(`"${name}" may be one symbol or a word`);
  expect(() => read(`(RULES ${rules})`)).toThrow(/space the letters.*\(VAR x\)/);
});

test.each([
  ["(RULES a b --> b b a a)", "a b>b b a a"],
  ["(RULES a b ⇒ b a)", "a b>b a"],
  ["(RULES a - -> - a)", "a ->- a"],
  ["(RULES a b -> b a\n b -> )", "a b>b a, b>"],
  ["(RULES 0 0 -> 1)", "0 0>1"],
  ["(RULES a b -> e, e -> a)", "a b>e, e>a"],
  ["(RULES top up -> left right, a1 -> a2)", "top up>left right, a1>a2"],
  ["(RULES B a -> BA, BA -> a)", "B a>BA, BA>a"],
  ["(VAR x) (RULES st(x) -> ttss(x))", "st>ttss"],
  ["ab -> bbaa", "a b>b b a a"],
  ["a b → b a", "a b>b a"],
  ["ab --> ba\r\n\r\nba => 1\r\n", "a b>b a, b a>"],
  ["R = {ab → b²a, aa → λ; bb → ε}.", "a b>b b a, a a>, b b>"],
  [String.raw`$\{ab \to b^{2}a,\ a^2 \rightarrow \varepsilon\}$`, "a b>b b a, a a>"],
  ["(1) (ab)^2 -> a\n(2) x_1 x₂ -> x_{2}", "a b a b>a, x_1 x_2>x_2"],
  ["0011 -> 1^3 0³, 11 -> 1", "0 0 1 1>1 1 1 0 0 0, 1 1>1"],
  ["a1 -> 1a", "a 1>1 a"],
])("%j is read as it is meant", (text, rules) => {
  expect(read(text)).toBe(rules);
});

test.each([
  ...["λ", "id", "1", "e"].map((x) => [`(RULES a b -> ${x})`, /symbol or the empty word/]),
  ...["->>", "<->", "->*", "|->"].map((x) => [`(RULES a ${x} b)`, /has no "->"/]),
  ["(format SRS) (rule (ab) (bbaa))", /one symbol or a word/],
  ["ab -> e", /letter or the empty word/],
  ["ab -> id", /letter or the empty word/],
  ["a2b -> ba3", /a\^2 for a power, a_2 for an index/],
  ["left -> right", /"left" may be letters, a name or a remark/],
  ["(a) ab -> ba", /"\(a\)" may be letters/],
  ["a(b(x)) -> b(x)", /"\(x\)" may be an index/],
  ["a$ -> $a", /TeX or a symbol/],
  ["ab <-> ba", /unexpected "<"/],
  ["ab ->= ba", /Relative rules/],
  ["ab -> ba\naa = b", /"aa = b": a rule needs one arrow/],
  ["ab -> a^999999, a -> b^9", /1,000,000 letters/],
])("%j has another meaning too, and is refused", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});
