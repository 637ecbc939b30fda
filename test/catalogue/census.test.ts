import { expect, test } from "vitest";
import { summarise } from "../../generator/census/result.ts";
import { ROUTES } from "../../generator/store/routes.ts";
import { runCensus } from "../../generator/census/run.ts";
import { CENSUS_SIZE, censusLabels } from "../../generator/ranges/enumerations.ts";
import { searchedEntry, storeWith } from "../store/samples.ts";

test("a monoid counts in the first row that settles it, whatever its certificate", async () => {
  const store = storeWith([await searchedEntry("baaba=a"), await searchedEntry("baa=abba")]);
  const labels = ["ba-aa", "baa-abba", "baba-aaa", "baaba-a", "baaba-aaa", "baba-a"];
  const { members, outcomes } = await runCensus(labels, { store });
  expect(members.map((i) => Object.values(outcomes[i]))).toEqual([
    ["equal-length", true, "known"],
    ["complete-system", true, "known"],
    ["weights", true, "weights"],
    ["complete-system", true, "completion"],
    ["oganesian-count", false, "known"],
    [null, false, "unsolved"],
  ]);
});

test("the rows of a census add up, and only the checked are decidable", async () => {
  const store = storeWith([await searchedEntry("baaba=a")]);
  const summary = summarise(await runCensus([...censusLabels(5)], { store }));
  const sum = (counts) => Object.values(counts).reduce((m, n) => m + n);
  expect([summary.total, sum(summary.byRoute)]).toEqual([240, 240]);
  expect(sum(summary.byMethod) + summary.unsolved.length).toBe(240);
  expect(summary.byMethod["complete-system"]).toBe(1);
  expect(summary.unsolved).toContain("baba-a");
  expect(summary.unsolved).not.toContain("baaba-a");
});

test("an unsolved monoid is set apart if its Adian system loops", async () => {
  const { byRoute } = summarise(
    await runCensus(["baabbaa-a", "baababa-aba"], { store: storeWith([]) }),
  );
  expect(byRoute).toMatchObject({ "unsolved-loop": 1, unsolved: 1 });
});

test("the published rows add up to the census", () => {
  expect(ROUTES.reduce((sum, { published }) => sum + published, 0)).toBe(CENSUS_SIZE);
});
