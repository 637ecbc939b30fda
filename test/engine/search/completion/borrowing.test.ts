import { expect, test } from "vitest";
import { spelledBy } from "../../../../generator/ranges/spelling.ts";
import { openStore } from "../../../../generator/store/directory.ts";
import { precedentsIn } from "../../../../generator/store/precedents.ts";
import { checkCompleteSystem } from "../../../../generator/engine/kernel/certificate/complete-system.ts";
import {
  Precedents,
  searchByBorrowing,
} from "../../../../generator/engine/search/completion/borrowing.ts";
import { searchCompletion } from "../../../../generator/engine/search/completion/search.ts";
import { storeWith } from "../../../store/samples.ts";

const system = (definitions, levels = ["abcd"]) => ({ definitions, order: { levels } });

test("a precedent fits if it names factors of the relation, and the longest come first", () => {
  const precedents = new Precedents();
  const [short, long] = [system(["ba", "aa"]), system(["ba", "cab"])];
  for (const each of [short, short, long, system(["bb", "aa"])]) precedents.add(2, each);
  precedents.add(3, system(["ba", "aa"], ["abcde"]));
  expect(precedents.fitting(spelledBy("baaba-a"))).toEqual([long, short]);
});

test.each([
  ["a letter that is not yet defined", system(["bd", "aa"])],
  ["an order on other letters", system(["ba", "aa"], ["abc"])],
  ["an empty definition", system(["", "aa"])],
  ["no order", { definitions: ["ba", "aa"] }],
])("a damaged system with %s is no precedent", (_, damaged) => {
  const precedents = new Precedents();
  precedents.add(2, damaged);
  expect(precedents.fitting(spelledBy("baaba-a"))).toEqual([]);
});

test("a stored attempt finds at once what a round of completion misses", () => {
  const label = "baaaaaaba-aabaaa";
  const presentation = spelledBy(label);
  expect(searchCompletion(presentation, 2, "")).toBeUndefined();
  expect(searchByBorrowing(presentation, new Precedents(), 2, "")).toBeUndefined();
  const precedents = precedentsIn([storeWith([openStore().entry(label)])], 2);
  const found = searchByBorrowing(presentation, precedents, 2, "");
  expect(() => checkCompleteSystem(presentation, found)).not.toThrow();
});
