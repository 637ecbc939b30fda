import { elementRegister, type KnownMonoid } from "../../decision/elements.ts";
import { rewriteWithin } from "../../decision/rewriting.ts";
import type { Rewriter } from "../../kernel/rewriting/normal-form.ts";
import {
  alphabet,
  compareShortlex,
  reverse,
  substitute,
  type Word,
} from "../../kernel/words/word.ts";
import type { Search } from "./divisors.ts";

/**
 * For a group, where every element divides. Both halves of a least word are least, and the first is
 * the target times the inverse of the second. So a ball of half the radius is enough.
 */
export function halvesSearch(monoid: KnownMonoid, rewriter: Rewriter): Search {
  const { generators, lhs, rhs } = monoid.presentation;
  const letters = alphabet(generators.length);
  const relator = lhs + rhs;
  const inverses = letters.map((x) => {
    const at = relator.indexOf(x);
    return relator.slice(at + 1) + relator.slice(0, at);
  });

  return (target, budget) => {
    const firstOf = elementRegister(monoid);
    const nameOf = (word: Word): Word => firstOf(rewriteWithin(rewriter, word, budget), budget);
    const least = new Map([[nameOf(""), ""]]);
    const spheres = [[""]];
    /** The target times the inverse of each second half. */
    let rests: Word[] = [];
    for (let length = 0; ; length++) {
      const sphere = spheres[length >> 1];
      if (length % 2 === 1) {
        const next: Word[] = [];
        for (const word of sphere.flatMap((word) => letters.map((x) => word + x))) {
          const name = nameOf(word);
          if (!least.has(name)) least.set(name, next[next.push(word) - 1]);
        }
        spheres.push(next);
      } else {
        rests = sphere.map((word) => nameOf(target + substitute(reverse(word), inverses)));
      }
      const found = sphere.flatMap((end, i) => least.get(rests[i])?.concat(end) ?? []);
      if (found.length > 0) return { word: found.sort(compareShortlex)[0], divisors: least.size };
    }
  };
}
