import { criticalPairs } from "../../../../generator/engine/kernel/rewriting/critical-pairs.ts";
import { presentationOf } from "../../../../generator/engine/kernel/words/presentation.ts";
import { compareShortlex } from "../../../../generator/engine/kernel/words/word.ts";

/** A system on as many letters as its rules need. */
export function systemOf(rules) {
  return { symbols: presentationOf(rules.flat().join(""), "").generators, rules };
}

/** The reduced shortlex completion, the slow way; `undefined` if it needs more than `most` rules. */
export function complete(equations, most = 30) {
  let rules = [];
  const reduce = (word) => {
    const rule = rules.find(([left]) => word.includes(left));
    return rule ? reduce(word.replace(...rule)) : word;
  };
  const pending = [...equations];
  for (let added = 0; pending.length > 0;) {
    const [right, left] = pending.shift().map(reduce).sort(compareShortlex);
    if (left !== right) {
      if (++added > most) return undefined;
      pending.push(...rules.filter(([other]) => other.includes(left)));
      rules = [...rules.filter(([other]) => !other.includes(left)), [left, right]];
    }
    if (pending.length > 0) continue;
    const pairs = [...criticalPairs(rules)].map(({ left, right }) => [left, right]);
    pending.push(...pairs.filter(([first, second]) => reduce(first) !== reduce(second)));
  }
  return rules.map(([left, right]) => [left, reduce(right)]).sort();
}

export const rotations = (word) =>
  [...(word || "1")].map((_, i) => word.slice(i) + word.slice(0, i));

/** The cyclic words that `word` reduces to, itself included, straight from the definition. */
export function descendants(rules, word) {
  const least = (other) => rotations(other).sort()[0];
  const found = new Set([least(word)]);
  for (const source of found) {
    for (const rotation of rotations(source)) {
      for (const [left, right] of rules) {
        if (rotation.startsWith(left)) found.add(least(rotation.replace(left, right)));
      }
    }
  }
  return found;
}
