import { expect, test } from "vitest";
import * as engine from "../generator/index.ts";

const { parsePresentation, InputError } = engine;

test("the package exports these names, which programs rely on", () => {
  expect(Object.keys(engine).sort()).toEqual(
    [
      ...["InputError", "adianSystem", "checkCertificate", "checkTerminationCertificate"],
      ...[
        "conjugacyOf",
        "decideIdentity",
        "deciderFor",
        "labelOf",
        "parsePresentation",
        "parseWord",
      ],
      ...["showPresentation", "showWord", "solve", "terminate"],
      ...["compareInInverseMonoid", "parseInversePresentation", "parseInverseWord"],
      ...["isomorphismOf", "shortestWord"],
    ].sort(),
  );
});

test("a decider relies on no certificate that the checker rejects", async () => {
  const p = parsePresentation("baaba=a");
  const { certificate } = await engine.solve(p);
  expect(engine.deciderFor(p, certificate).equal("baabab", "ab").kind).toBe("equal");
  const forged = { ...certificate, criterion: { kind: "equal-length" } };
  expect(() => engine.deciderFor(p, forged)).toThrow(InputError);
  expect(() => engine.deciderFor(parsePresentation("baba=a"), certificate)).toThrow(/about/);
});

test("conjugacy is answered for words over the generators", () => {
  const braids = parsePresentation("aba=bab");
  expect(engine.conjugacyOf(braids, "a", "b")).toMatchObject({
    conjugate: true,
    transposed: false,
  });
  expect(() => engine.conjugacyOf(braids, "a", "c")).toThrow(InputError);
});

test("shortest words, isomorphism and inverse monoids are answered", () => {
  const braids = parsePresentation("aba=bab");
  expect(engine.shortestWord(braids, "babb")).toMatchObject({ kind: "shortest", word: "aaba" });
  expect(() => engine.shortestWord(braids, "c")).toThrow(InputError);
  expect(engine.isomorphismOf(braids, parsePresentation("xyx=yxy")).answer).toBe("isomorphic");
  const bicyclic = engine.parseInversePresentation("ab = 1");
  const inverse = engine.parseInverseWord("a^-1", bicyclic.generators);
  expect(engine.compareInInverseMonoid(bicyclic, inverse, [2]).kind).toBe("equal");
  expect(() => engine.compareInInverseMonoid(bicyclic, [0], [])).toThrow(InputError);
});
