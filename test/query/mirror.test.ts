import * as fc from "fast-check";
import { expect, test } from "vitest";
import { spelledBy } from "../../generator/ranges/spelling.ts";
import { structureOf } from "../../generator/engine/structure/structure.ts";
import { columnNamed, readSort } from "../../generator/query/columns.ts";
import { describeResult } from "../../generator/query/completeness.ts";
import { mirrorOf } from "../../generator/query/mirror.ts";
import { asMatched, countsIn, findRows } from "../../generator/query/result.ts";
import { parseQuery } from "../../generator/query/syntax.ts";
import { packagePath } from "../../generator/runtime/locations.ts";
import { COLUMNS } from "../../generator/table/columns.ts";
import { readStored } from "../../generator/table/stored.ts";
import { rowsIn } from "../table/rows.ts";

const stored = readStored(packagePath("test/formats/released/table")).table;
const table = { ...stored, columns: stored.columns.map(({ key }) => columnNamed(key, COLUMNS)) };
const ROWS = await Array.fromAsync(rowsIn(table));
const find = (text, sort = "") => findRows(table, parseQuery(text), readSort(sort, COLUMNS));

/** What the engine says of a spelling. */
function sidesOf(spelling) {
  const { leftCancellative, rightCancellative } = structureOf(spelledBy(spelling));
  const [left, right] = [leftCancellative.value, rightCancellative.value];
  const cancellative = ["neither", "left", "right", "both"][left + 2 * right];
  return { cancellative, "left-cancellative": left, "right-cancellative": right };
}
const BOTH_WAYS = ROWS.map((row) =>
  [row.label, mirrorOf(row.label)].map((label) => ({ ...row, label, ...sidesOf(label) })),
);

const anyTerm = fc.constantFrom(
  ...["left", "right", "both", "neither", "left,both"].map((values) => ({
    text: `cancellative:${values}`,
    holds: (row) => values.includes(row.cancellative),
  })),
  ...["left-cancellative", "right-cancellative", "census", "group"].map((key) => ({
    text: key,
    holds: (row) => row[key],
  })),
  { text: "letters<5", holds: (row) => row.letters < 5 },
);
const { anyQuery } = fc.letrec((tie) => ({
  anyQuery: fc.oneof(
    { maxDepth: 3 },
    anyTerm,
    tie("anyQuery").map(({ text, holds }) => ({
      text: `not ${text}`,
      holds: (row) => !holds(row),
    })),
    fc.tuple(tie("anyQuery"), tie("anyQuery"), fc.boolean()).map(([x, y, isAnd]) => ({
      text: `(${x.text} ${isAnd ? "and" : "or"} ${y.text})`,
      holds: (row) => (isAnd ? x.holds(row) && y.holds(row) : x.holds(row) || y.holds(row)),
    })),
  ),
}));

async function shown(text, sort) {
  const result = await find(text, sort);
  const rows = await Array.fromAsync(rowsIn(asMatched(table, result, result.rows)));
  return Array.from(result.rows, (row) => rows[row]);
}

test("a query and its mirror image have equal counts, and each match is spelt so that it holds", async () => {
  const property = fc.asyncProperty(anyQuery, async ({ text, holds }) => {
    const expected = BOTH_WAYS.flatMap((spellings) => spellings.find(holds) ?? []);
    expect(await shown(text)).toEqual(expected);
    const mirror = text.replace(/left|right/g, (side) => (side === "left" ? "right" : "left"));
    expect((await find(mirror)).rows).toHaveLength(expected.length);
    const counts = await countsIn(table, await find(text), columnNamed("cancellative", COLUMNS));
    expect((await find(`${text} cancellative:right`)).rows).toHaveLength(counts.right ?? 0);
  });
  await fc.assert(property, { seed: 23, numRuns: 100 });
});

test("a presentation is found as it is spelt, and is refused with its mirror image", async () => {
  for (const { label, cancellative } of BOTH_WAYS.flat()) {
    const found = await shown(`label:${label} cancellative:${cancellative}`);
    expect(found, label).toMatchObject([{ cancellative }]);
    expect((await find(`label:${label} cancellative!=${cancellative}`)).rows).toHaveLength(0);
    expect((await find(`not label:${label}`)).rows).toHaveLength(table.rows - 1);
    expect((await find(`label!=${label}`)).rows).toHaveLength(table.rows - 1);
  }
});

test("nothing is said of Adian's system from the end at which it was not run", async () => {
  // It loops for aaba = b, and terminates for abaa = b.
  expect(await shown("label:aaba-b")).toMatchObject([{ label: "aaba-b", adian: "loops" }]);
  expect(await shown("label:abaa-b")).toMatchObject([{ label: "abaa-b", adian: null }]);
  expect(await find("label:abaa-b adian:loops")).toMatchObject({ rows: { length: 0 }, unknown: 1 });
  expect(await shown("label:ab-a")).toMatchObject([{ adian: "terminates" }]);
});

test("rows sort by the values that are shown, and the link to the unknown ones finds them", async () => {
  const text = "cancellative:right letters:3 or cancellative:left letters:4";
  expect((await shown(text, "cancellative")).at(-1).label).toBe("ab-a");
  const query = parseQuery("cancellative:right residually-finite:no or word-hyperbolic letters:4");
  const result = await findRows(table, query);
  const clause = (await describeResult(result, query, table)).at(-1);
  expect(clause.text).toBe(`${(await find(clause.query)).rows.length} more are unknown`);
});

test("a long generator's name keeps its order in a mirror image", () => {
  expect(mirrorOf("ax_27b-1-30")).toBe("bx_27a-1-30");
});
