import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { primitiveRoot, type Word } from "../../engine/kernel/words/word.ts";
import { cite } from "../links.ts";
import { prose, times } from "../markup.ts";
import { math, word, wordTex } from "../tex.ts";
import type { Argument } from "./argument.ts";

/** The sides and letters that play `bua`, `ava` or `a`, `a` and `b` in a theorem's statement. */
function roles({ lhs, rhs }: Presentation): Record<"bua" | "ava" | "a" | "b", Word> {
  const [bua, ava] = lhs[0] === lhs.at(-1) ? [rhs, lhs] : [lhs, rhs];
  return { bua, ava, a: ava[0], b: bua[0] };
}

/** Survey, Theorem 4.8. */
export function oganesianTorsion(presentation: Presentation): Argument {
  const { bua, a } = roles(presentation);
  const root = primitiveRoot(bua.slice(0, -1));
  const [base, last] = [root, a].map((part) => wordTex(part, presentation.generators));
  const relation = math(`(${base})^{${(bua.length - 1) / root.length}}${last} = ${last}`);
  return {
    clause: "Oganesian’s theorem on proper powers applies",
    opening: prose`The relation is ${relation}. ${cite("oganesian-1978", "Oganesian")} proved that left
    divisibility, and hence the word problem, is decidable in
    $\langle a, b \mid (bu)^{n}a = a \rangle$ whenever $n > 1$
    (${cite("nyberg-brodda-2021", "survey, Theorem 4.8")}).`,
  };
}

/** Survey, Theorem 4.9. */
export function oganesianCount(presentation: Presentation): Argument {
  const { bua, ava, a, b } = roles(presentation);
  const occurrences = (side: Word, x: Word): number => side.split(x).length - 1;
  const letter = occurrences(bua, a) === occurrences(ava, a) ? a : b;
  return {
    clause: "a letter occurs equally often on both sides, so Oganesian’s theorem applies",
    opening: prose`The relation has the shape $bua = ava$, and ${word(letter, presentation.generators)}
    occurs ${times(occurrences(bua, letter))} on each side.
    ${cite("oganesian-1978-count", "Oganesian")} proved that left divisibility, and hence the word
    problem, is then decidable (${cite("nyberg-brodda-2021", "survey, Theorem 4.9")}).`,
  };
}

/** Survey, Theorem 4.10. */
export function watier1996(presentation: Presentation): Argument {
  const { bua, a, b } = roles(presentation);
  const [first, ...others] = bua.split(a).map((run) => run.length);
  const longest = Math.max(...others);
  const [side, letter] = [bua, b].map((part) => word(part, presentation.generators));
  return {
    clause: "a side opens with its longest run of a letter, so Watier’s theorem applies",
    opening: prose`The relation has the shape $bua = ava$. In ${side} the first run of ${letter} has length
    ${first}, and ${longest > 0 ? `no other is longer than ${longest}` : "there is no other"}.
    ${cite("watier-1996", "Watier")} proved that the word problem is decidable whenever the first
    run is strictly the longest (${cite("nyberg-brodda-2021", "survey, Theorem 4.10")}).`,
  };
}

/** Survey, Theorem 4.11. */
export function watier1997(presentation: Presentation): Argument {
  const { bua, ava } = roles(presentation);
  return {
    clause: "one side is far shorter than the other, and Watier’s theorem applies",
    opening: prose`The relation has the shape $bua = ava$. The side ${word(bua, presentation.generators)}
    does not overlap itself and is not a factor of the other side, whose length is
    ${math(`${ava.length} \\ge ${bua.length}^{2}`)}. ${cite("watier-1997", "Watier")} proved that
    the word problem is then decidable (${cite("nyberg-brodda-2021", "survey, Theorem 4.11")}).`,
  };
}
