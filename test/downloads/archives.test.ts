import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { checkClaim } from "../../generator/store/claims.ts";
import { adianSystem } from "../../generator/engine/kernel/adian/system.ts";
import { solve } from "../../generator/engine/decision/solve.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { readAri } from "../../generator/formats/tpdb/ari.ts";
import { certificateArchive, tpdbArchive } from "../../generator/site/downloads.ts";
import { familyFiles } from "../../generator/site/tpdb-family.ts";
import { labelsWithoutSystem } from "../../generator/census/result.ts";
import { madeUpCensus } from "../census/made-up.ts";

test("the hard systems form one family of TPDB, with a README and the expected answers", async () => {
  const { certificate } = await solve(parsePresentation("baabaa=aba"), { searches: ["windows"] });
  const labels = labelsWithoutSystem(madeUpCensus(["baabaa-aba", "baabbaa-a"]));
  const files = unzipSync(
    await tpdbArchive({
      labels,
      chosen: "two examples",
      effort: 1,
      certificate: (label) => (label === "baabaa-aba" ? certificate : undefined),
    }),
  );
  const folder = "SRS_Standard/OneRelationMonoids_26/";
  const text = (name) => strFromU8(files[folder + name]);
  const names = ["README.md", "baabaa_aba.ari", "baabbaa_a.ari", "expected.csv"];
  expect(Object.keys(files).sort()).toEqual(names.map((name) => folder + name));
  expect(readAri(text("baabbaa_a.ari"))).toEqual(adianSystem(parsePresentation("baabbaa=a")));
  // Example 5 of Cirpons, Mitchell and Smith, and Example 4.2 of the survey.
  expect(text("expected.csv")).toContain("baabaa_aba.ari,baabaa = aba,YES,");
  expect(text("expected.csv")).toContain("baabbaa_a.ari,baabbaa = a,NO,loop");
  expect(text("baabbaa_a.ari")).toContain("; Expected answer: NO\n");
  expect(text("README.md")).toMatch(/two examples.*YES \| 1 .*NO \| 1 .*MAYBE \| 0 /s);
});

test("a system whose certificate says nothing of termination is searched", async () => {
  const files = await familyFiles({ labels: ["baaababaaa-aaba"], chosen: "one", effort: 2 });
  expect(Object.values(files).join()).toContain("baaababaaa = aaba,YES,windows");
});

test("a system that TPDB already has is marked, and no other", async () => {
  const labels = ["bababa-abba", "baaba-a"];
  const files = unzipSync(await tpdbArchive({ labels, chosen: "two", effort: 0 }));
  const text = (name) => strFromU8(files[`SRS_Standard/OneRelationMonoids_26/${name}`]);
  const marks = text("expected.csv")
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(",")[4]);
  expect(marks).toEqual(["in-tpdb", "CirponsMitchellSmith_25", ""]);
  expect(text("bababa_abba.ari")).toContain("; Already in TPDB");
  expect(text("baaba_a.ari")).not.toContain("Already");
  expect(text("README.md")).toContain("1 of these systems");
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
