import { CENSUS_SIZE, censusIndex } from "../../generator/ranges/enumerations.ts";

/** A census with made-up verdicts, in which just the given labels are unsolved. The first loops. */
export function madeUpCensus(unsolved) {
  const outcomes = [
    { method: "weights", effective: true, route: "weights" },
    { method: "watier-1996", effective: false, route: "known" },
    { method: "complete-system", effective: true, route: "completion" },
    { method: null, effective: false, route: "unsolved" },
    { method: null, effective: false, route: "unsolved-loop" },
  ];
  const members = Array.from({ length: CENSUS_SIZE }, (_, index) => index % 3);
  unsolved.forEach((label, rank) => (members[censusIndex(label)] = rank === 0 ? 4 : 3));
  return { total: CENSUS_SIZE, outcomes, members, unsolved, damaged: [] };
}
