import type { RewritingSystem, Rule } from "../rewriting/system.ts";
import { InputError } from "../words/input-error.ts";
import { isLeftCycleFree, type Presentation } from "../words/presentation.ts";
import { letter, type Word } from "../words/word.ts";

/** Whether Definition 4 applies: two generators, and sides that start with different ones. */
export function hasAdianSystem(presentation: Presentation): boolean {
  return presentation.generators.length === 2 && isLeftCycleFree(presentation);
}

/**
 * Adian's rewriting system (Cirpons, Mitchell and Smith, Definition 4). As in TPDB, the generators
 * are called `a` and `b`, and the symbol for a prefix is that prefix in capitals.
 */
export function adianSystem(presentation: Presentation): RewritingSystem {
  if (!hasAdianSystem(presentation)) {
    throw new InputError("Adian's system needs two generators and sides that start differently");
  }
  const { lhs, rhs } = presentation;
  const prefixes = [lhs, rhs]
    .sort()
    .flatMap((side) => Array.from(side, (_, i) => side.slice(0, i + 1)));
  const symbols = new Map(prefixes.map((prefix, index) => [prefix, letter(2 + index)]));
  const rules = [...symbols].flatMap(([prefix, q]): Rule[] => {
    if (prefix === lhs) return [[q, rhs]];
    if (prefix === rhs) return [[q, lhs]];
    return ["a", "b"].map((x: Word) => [q + x, symbols.get(prefix + x) ?? q + symbols.get(x)]);
  });
  return { symbols: ["a", "b", ...prefixes.map((prefix) => prefix.toUpperCase())], rules };
}
