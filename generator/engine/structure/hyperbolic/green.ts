import type { Word } from "../../kernel/words/word.ts";
import { ANY, type HyperbolicSemigroup } from "./semigroup.ts";

/** Proposition 8.4: whether the elements that two words stand for are R-, L- or H-related. */
export function areRelated(
  semigroup: HyperbolicSemigroup,
  relation: "R" | "L" | "H",
  x: Word,
  y: Word,
): boolean {
  if (semigroup.areEqual(x, y)) return true;
  const [u, v] = [semigroup.representative(x), semigroup.representative(y)];
  const isR = (): boolean => Boolean(semigroup.solve(u, ANY, v) && semigroup.solve(v, ANY, u));
  const isL = (): boolean => Boolean(semigroup.solve(ANY, u, v) && semigroup.solve(ANY, v, u));
  return (relation === "L" || isR()) && (relation === "R" || isL());
}

/** The class of each letter under R or L. Classes are numbered from 0 as they are met. */
export function classesOfLetters(semigroup: HyperbolicSemigroup, relation: "R" | "L"): number[] {
  const leaders: Word[] = [];
  return semigroup.letters.map((a) => {
    const index = leaders.findIndex((b) => areRelated(semigroup, relation, a, b));
    return index >= 0 ? index : leaders.push(a) - 1;
  });
}

/** A letter that lies in no subgroup: by Green's theorem, one that is not H-related to its square. */
export function letterOutsideSubgroups(semigroup: HyperbolicSemigroup): Word | undefined {
  return semigroup.letters.find((a) => !areRelated(semigroup, "H", a, a + a));
}
