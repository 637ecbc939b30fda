import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { checkTerminationCertificate } from "../../generator/engine/kernel/certificate/termination/certificate.ts";
import { writeCpf } from "../../generator/formats/cpf/proof.ts";
import { describeCertificate } from "../../generator/reports/termination.ts";
import { systemOf } from "../engine/search/termination/systems.ts";

function certified(rules, proof) {
  const check = checkTerminationCertificate({
    version: 1,
    system: systemOf(rules),
    proof: Array.isArray(proof) ? { kind: "steps", steps: proof } : proof,
  });
  expect(check.reason).toBeUndefined();
  return check.certificate;
}

const pairs = { kind: "dependency-pairs" };
const weights = { kind: "weights", weights: [[1, 1]] };
const matrices = (semiring, ...list) => ({
  kind: "matrices",
  semiring,
  dimension: 2,
  matrices: list,
});
const entry = (n) => `<coefficient><integer>${n}</integer></coefficient>`;
const loop = (...steps) => ({ kind: "loop", start: "abb", steps });

const EXPRESSIBLE = [
  [
    "ab>bbaa",
    loop([0, 0], [0, 3]),
    /<loop>.*<funContext><name>b.*<box>/s,
    /2 steps, the word a b b/,
  ],
  ["b>aa", [weights], /<ruleRemoval>.*<polynomial>.*<rIsEmpty>/s, /b: 1/],
  [
    "ba>ab",
    [{ kind: "order", levels: ["ab"] }],
    /^(?!.*Reversal).*<knuthBendixOrder>/s,
    /shortlex.* a < b/,
  ],
  [
    "ab>baa",
    [{ kind: "order", levels: ["a", "b"] }],
    /<stringReversal>.*<pathOrder>/s,
    /recursive path/,
  ],
  [
    "ab>ba",
    [pairs, weights],
    /<dpTrans>.*<sharp>.*<realScc>true.*<redPairProc>.*<pIsEmpty>/s,
    /a♯ b → a♯/,
  ],
  [
    "aa>aba",
    [{ kind: "match-bounds", start: "all-words", bound: 2 }],
    /<bound>2<.*<height>2</s,
    /exceeds 2/,
  ],
  [
    "ab>ba",
    [matrices("natural", [2, 0, 0, 1], [1, 1, 0, 1])],
    new RegExp(`<dimension>1<.*<matrix><vector>${entry(2)}</vector></matrix>`, "s"),
    /a: \(2 0 \| 0 1\)/,
  ],
];

const INEXPRESSIBLE = [
  [
    "aabb>bbbaaa",
    [{ kind: "match-bounds", start: "forward-closures", bound: 3 }],
    /forward closures/,
    /exceeds 3/,
  ],
  ["aa>aba", [{ kind: "tiling", width: 2 }], /sparse tiling/, /4 factors of length 2/],
  ["b>aa", [{ kind: "inlining", rule: 0 }], /inlining/, /Write a a for b/],
  ["ab>ba, c>aa", [{ kind: "order", levels: ["ba", "c"] }], /wreath/, /wreath/],
  ["aa>aba", [matrices("arctic", [0, 0, 1, 1], [0, null, null, null])], /arctic/, /b: \(0 −∞/],
];

test.each(EXPRESSIBLE)("a proof about %s is written in CPF", (rules, proof, pattern) => {
  const text = writeCpf(certified(rules, proof));
  expect(XMLValidator.validate(text)).toBe(true);
  expect(text).toMatch(pattern);
});

test.each(EXPRESSIBLE)("a proof about %s is written in CPF 3, with its answer", (rules, proof) => {
  const text = writeCpf(certified(rules, proof), 3);
  expect(XMLValidator.validate(text)).toBe(true);
  expect(text).toContain("<certificationProblem><cpfVersion>3.0</cpfVersion><lookupTables>");
  expect(text).toContain(proof.kind === "loop" ? "<answer><no>" : "<answer><yes>");
  expect(text).not.toMatch(
    /<(arg|coefficient|redPair|realScc|markedSymbols|pathOrder|origin)>|<lhs><funapp>/,
  );
});

test("CPF 2 lists the rules that a step leaves, and CPF 3 those that it deletes", () => {
  const listed = (text, after) =>
    Array.from(
      text.matchAll(new RegExp(`</interpretation>(?:</\\w+>)*<${after}>(.*?)</${after}>`, "gs")),
      ([, xml]) => xml.replace(/<var>x|<[^>]*>|\n/g, ""),
    );
  const byRules = certified("c>b, b>a", [{ kind: "weights", weights: [[2, 1]] }, weights]);
  expect(listed(writeCpf(byRules, 2), "trs")).toEqual(["ba", ""]);
  expect(listed(writeCpf(byRules, 3), "trs")).toEqual(["cb", "ba"]);
  const byPairs = certified("ab>ba", [pairs, weights]);
  expect(listed(writeCpf(byPairs, 2), "dps")).toEqual([""]);
  expect(listed(writeCpf(byPairs, 3), "dps")).toEqual(["aba"]);
});

test("CPF 2 lists a matrix by columns, and CPF 3 by rows", () => {
  const [a, b] = [
    [1, 1, 0, 0, 1, 0, 0, 0, 1],
    [1, 0, 0, 0, 1, 1, 0, 0, 1],
  ];
  const certificate = certified("ab>b", [{ ...matrices("natural", a, b), dimension: 3 }]);
  const first = (version) =>
    writeCpf(certificate, version)
      .match(/<matrix>.*?<\/matrix>/)[0]
      .replace(/\D/g, "");
  expect([first(2), first(3)]).toEqual(["1011", "1101"]);
});

test.each(INEXPRESSIBLE)("a proof about %s is refused with the reason", (rules, proof, reason) => {
  expect(() => writeCpf(certified(rules, proof))).toThrow(reason);
});

test.each([...EXPRESSIBLE, ...INEXPRESSIBLE])(
  "a proof about %s is put in words",
  (rules, proof, _, words) => {
    const paragraphs = describeCertificate(certified(rules, proof));
    expect(
      paragraphs.flatMap(({ summary, detail = [] }) => [summary, ...detail]).join(" "),
    ).toMatch(words);
  },
);
