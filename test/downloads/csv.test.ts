import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { CENSUS_SIZE, censusIndex } from "../../generator/ranges/enumerations.ts";
import { safeCsv } from "../../generator/formats/csv.ts";
import { censusCsv } from "../../generator/site/downloads.ts";
import { madeUpCensus } from "../census/made-up.ts";

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "\t=1"])("%j is not left as a formula", (cell) => {
  expect(parse(safeCsv([[cell]]))).toEqual([[`'${cell}`]]);
});

test("other text comes back as it was, and a semicolon starts no cell", () => {
  const rows = [["ab=1", `a "b", c\nd`, "⟨α⟩"]];
  expect(parse(safeCsv(rows))).toEqual(rows);
  expect(safeCsv([["x;=1+1"]])).toBe(`"x;=1+1"\n`);
});

test("the census table has a line for each member", () => {
  const lines = censusCsv(madeUpCensus(["baba-a"]))
    .trimEnd()
    .split("\n");
  expect(lines).toHaveLength(1 + CENSUS_SIZE);
  expect(parse([0, 1, 1 + censusIndex("baba-a")].map((at) => lines[at]).join("\n"))).toEqual([
    ["label", "presentation", "status", "method", "effective", "route"],
    ["ba-a", "ba=a", "decidable", "weights", "true", "weights"],
    ["baba-a", "baba=a", "unsolved", "", "false", "unsolved-loop"],
  ]);
});
