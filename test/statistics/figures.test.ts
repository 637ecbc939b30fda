import { expect, test } from "vitest";
import { findRows } from "../../generator/query/result.ts";
import { parseQuery } from "../../generator/query/syntax.ts";
import { labelsIn } from "../../generator/table/format.ts";
import { openTable } from "../../generator/table/stored.ts";
import { plotsOf } from "../../src/statistics/plots.ts";
import { extremesOf, shortestOfEachKind } from "../../src/statistics/records.ts";
import { fixtureStore, fixtureTable } from "../fixture-store.ts";

const table = await openTable({ table: await fixtureTable(), store: await fixtureStore() });

async function found(query) {
  const labels = await labelsIn(table);
  return Array.from((await findRows(table, parseQuery(query))).rows, (row) => labels[row]);
}

test("each figure of a plot is the count of its query, and each bar is whole", async () => {
  for (const { lengths, series } of await plotsOf(table, 7)) {
    expect(lengths).toEqual([3, 4, 5, 6, 7]);
    for (const [i, length] of lengths.entries()) {
      const bar = series.map(({ figures }) => figures[i]);
      for (const { count, query } of bar) expect(await found(query), query).toHaveLength(count);
      expect(await found(`letters:${length}`)).toHaveLength(
        bar.reduce((sum, x) => sum + x.count, 0),
      );
    }
  }
});

test("each record is the first result of its query", async () => {
  const shortest = await shortestOfEachKind(table, 7);
  expect(shortest).toContainEqual(expect.objectContaining({ title: "Group: yes", label: "aba-1" }));
  expect(shortest).toContainEqual(
    expect.objectContaining({ title: "Cancellative: on the right", spelling: "ab-a" }),
  );
  const [rules, rates] = [
    await extremesOf(table, "rules"),
    await extremesOf(table, "growth-rate", 1),
  ];
  for (const { query, label } of [...shortest, ...rules, ...rates]) {
    expect((await found(query))[0], query).toBe(label);
  }
  for (const { query, count } of [...shortest.map(({ rivals }) => rivals), ...rules, ...rates]) {
    expect(await found(query), query).toHaveLength(count);
  }
  expect(await found(`rules>${rules[0].value}`)).toEqual([]);
  expect(await found(`growth-rate>1 growth-rate<${rates[0].value}`)).toEqual([]);
});
