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

test.each(INEXPRESSIBLE)("a proof about %s is refused with the reason", (rules, proof, reason) => {
  expect(() => writeCpf(certified(rules, proof))).toThrow(reason);
});

test.each([...EXPRESSIBLE, ...INEXPRESSIBLE])(
  "a proof about %s is put in words",
  (rules, proof, _, words) => {
    const paragraphs = describeCertificate(certified(rules, proof));
    expect(paragraphs.flatMap(({ summary, detail }) => [summary, ...detail]).join(" ")).toMatch(
      words,
    );
  },
);
