import { expect, test } from "vitest";
import { isInShard } from "../../generator/ranges/shard.ts";
import { storeFileName } from "../../generator/store/format.ts";
import { pageSlug } from "../../generator/pages/slug.ts";

test("store files, shards and addresses keep their released names", () => {
  expect(["baaba-a", "ab-1", "baabbaa-aba"].map(storeFileName)).toEqual([
    "e0.txt",
    "c9.txt",
    "1c.txt",
  ]);
  const shardOf = (label) =>
    [1, 2, 3, 4, 5, 6, 7].find((index) => isInShard(label, { index, count: 7 }));
  expect(["baaba-a", "ab-1", "baabbaa-aba"].map(shardOf)).toEqual([3, 5, 2]);
  expect(pageSlug(`${"ab".repeat(150)}-1`).slice(100)).toBe("--1jbqygie563m8wr08az");
});
