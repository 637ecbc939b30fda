import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { checkClaim } from "../../generator/catalogue/claims.ts";
import { adianSystem } from "../../generator/engine/kernel/adian/system.ts";
import { solve } from "../../generator/engine/search/solve.ts";
import { parsePresentation } from "../../generator/engine/kernel/words/parse.ts";
import { readAri } from "../../generator/formats/tpdb/ari.ts";
import { certificateArchive, hardLabels, tpdbArchive } from "../../src/downloads/archives.ts";
import { madeUpCensus } from "../census/made-up.ts";

test("the hard systems form one family of TPDB", () => {
  const files = unzipSync(tpdbArchive(hardLabels(madeUpCensus(["baaba-a"]))));
  const path = "SRS_Standard/OneRelationMonoids/baaba_a.ari";
  expect(Object.keys(files)).toEqual([path]);
  expect(readAri(strFromU8(files[path]))).toEqual(adianSystem(parsePresentation("baaba=a")));
});

test("the archive of certificates holds lines that the check command accepts", async () => {
  const { label, certificate } = await solve(parsePresentation("baaba=a"));
  const entries = [
    { kind: "certificate", label, certificate },
    { kind: "searched", label: "baba-a", rounds: {} },
  ];
  const text = strFromU8(unzipSync(certificateArchive(entries))["certificates.jsonl"]);
  const checks = text
    .trimEnd()
    .split("\n")
    .map((line) => checkClaim(JSON.parse(line)));
  expect(checks).toMatchObject([{ kind: "accepted", label: "baaba-a" }]);
});
