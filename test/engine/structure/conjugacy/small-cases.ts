import { countsAllowEquality } from "../../../../generator/engine/decision/counts.ts";
import { labelOf } from "../../../../generator/engine/kernel/words/label.ts";
import { presentationOf } from "../../../../generator/engine/kernel/words/presentation.ts";
import { wordsUpTo } from "../../../../generator/engine/kernel/words/word.ts";

/** One presentation for each label on `size` generators with at most `letters` in the relation. */
export function smallPresentations(letters, size = 2) {
  const found = new Map();
  for (const lhs of wordsUpTo(size, letters)) {
    for (const rhs of wordsUpTo(size, Math.min(lhs.length, letters - lhs.length))) {
      const presentation = presentationOf(lhs, rhs, size);
      if (lhs !== rhs) found.set(labelOf(presentation), presentation);
    }
  }
  return [...found.values()];
}

/** The pairs of short words that neither a rotation nor their letter counts settle. */
export function openPairs(presentation, length) {
  const words = [...wordsUpTo(presentation.generators.length, length)];
  const isRotation = (u, v) => u.length === v.length && (u + u).includes(v);
  return words.flatMap((u, i) =>
    words
      .slice(0, i)
      .filter((v) => !isRotation(u, v) && countsAllowEquality(presentation, u, v))
      .map((v) => [u, v]),
  );
}

/**
 * A search for witnesses that shares nothing with the engine. Words of up to `length` letters are
 * joined whenever one use of the relation leads from one to the other, so it misses only equalities
 * that need longer words.
 */
export function bruteForce({ generators, lhs, rhs }, length) {
  const words = [...wordsUpTo(generators.length, length)];
  const parents = new Map(words.map((word) => [word, word]));
  const find = (word) => {
    const parent = parents.get(word);
    if (parent !== word) parents.set(word, find(parent));
    return parents.get(word);
  };
  const [long, short] = lhs.length >= rhs.length ? [lhs, rhs] : [rhs, lhs];
  for (const word of words) {
    for (let at = word.indexOf(long); at >= 0; at = word.indexOf(long, at + 1)) {
      parents.set(find(word), find(word.slice(0, at) + short + word.slice(at + long.length)));
    }
  }
  const classes = Map.groupBy(words, find);
  const shortest = [...classes.values()].map(([word]) => word);
  const solves = (u, v) =>
    shortest.some(
      (x) => x.length + Math.max(u.length, v.length) <= length && find(u + x) === find(x + v),
    );
  return {
    solves,
    conjugate: (u, v) => solves(u, v) && solves(v, u),
    transposed: (u, v) =>
      classes
        .get(find(u))
        .some((word) =>
          [...word, ""].some((_, i) => find(word.slice(i) + word.slice(0, i)) === find(v)),
        ),
  };
}
