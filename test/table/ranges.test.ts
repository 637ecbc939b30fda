import { expect, test } from "vitest";
import { spelledBy } from "../../generator/ranges/spelling.ts";
import { fitsRanges, labelsOf } from "../../generator/table/ranges.ts";
import { tableOf } from "../query/made-up.ts";

const RANGES = [
  "length:8",
  "length:9",
  "sides:4",
  "shapes:9",
  "census:5",
  "length:6 census:4",
  "sides:3 shapes:8",
];

test.each(RANGES)("the rows of %s fit those ranges, and no others", async (own) => {
  const rows = (await labelsOf(own.split(" "))).map(spelledBy).map(({ lhs, rhs }) => ({
    longer: Math.max(lhs.length, rhs.length),
    shorter: Math.min(lhs.length, rhs.length),
  }));
  for (const claimed of [...RANGES, "census", "length:999999999"]) {
    expect(await fitsRanges(tableOf(rows, claimed.split(" "))), claimed).toBe(claimed === own);
  }
  expect(await fitsRanges(tableOf(rows, []))).toBe(false);
  expect(await fitsRanges(tableOf(rows, ["length:3", "mine.txt"]))).toBe(!/^(sh|c)/.test(own));
});
