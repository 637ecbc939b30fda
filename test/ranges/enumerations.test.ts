import { describe, expect, test } from "vitest";
import {
  CENSUS_COLUMNS,
  CENSUS_SIZE,
  censusIndex,
  censusLabel,
  censusLabels,
  labelsByLength,
  labelsBySide,
} from "../../generator/ranges/enumerations.ts";
import { isInShard } from "../../generator/ranges/shard.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { presentationOf } from "../../generator/engine/kernel/words/presentation.ts";
import { wordsUpTo } from "../../generator/engine/kernel/words/word.ts";

function slowLabels(side, keep = () => true) {
  const words = [...wordsUpTo(2, side)];
  const pairs = words.flatMap((u) => words.filter((v) => u < v && keep(u, v)).map((v) => [u, v]));
  return [...new Set(pairs.map(([u, v]) => labelOf(presentationOf(u, v, 2))))].sort();
}

describe("the census", () => {
  test("has 261,632 members, each at its own index", () => {
    const labels = [...censusLabels()];
    expect([labels.length, CENSUS_SIZE]).toEqual([261_632, 261_632]);
    expect(labels.every((label, index) => censusIndex(label) === index)).toBe(true);
  });

  test("has a row for each left side and a column for each right side", () => {
    const corners = [0, 1, 2, 3, CENSUS_COLUMNS, CENSUS_SIZE - 1].map(censusLabel);
    expect(corners.join(" ")).toBe("ba-a ba-aa ba-aaa ba-aba baa-a bbbbbbbbba-abbbbbbbba");
  });

  test("consists of labels", () => {
    for (const label of censusLabels(6)) expect(labelOf(parsePresentation(label))).toBe(label);
  });

  test.each(["ab-1", "b-a", "ba-ab", "bbbbbbbbbba-a", "ba-aaaaaaaaaaa", "ba-a-3"])(
    "leaves out %s",
    (label) => expect(censusIndex(label)).toBeUndefined(),
  );
});

describe("the two-generator ranges", () => {
  test("by side agree with labelling every pair", () => {
    expect([...labelsBySide(6)].sort()).toEqual(slowLabels(6));
  });

  test("by length agree with labelling every pair", () => {
    const keep = (u, v) => u.length + v.length <= 8 && Math.max(u.length, v.length) > 1;
    expect([...labelsByLength(8)].sort()).toEqual(slowLabels(8, keep));
  });

  test("include the Monoid Zoo's 2,776", () => {
    expect([...labelsByLength(10)]).toHaveLength(2776);
  });
});

test("shards split labels evenly, each label to one", () => {
  const shards = [1, 2, 3].map((index) =>
    [...censusLabels(7)].filter((label) => isInShard(label, { index, count: 3 })),
  );
  expect(shards.flat().sort()).toEqual([...censusLabels(7)].sort());
  for (const shard of shards) expect(shard.length / 4032).toBeCloseTo(1 / 3, 1);
});
