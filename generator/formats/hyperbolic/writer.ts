import {
  bodiesByHead,
  EQUALS,
  TIMES,
  usefulProductions,
  type GrammarSymbol,
} from "../../engine/structure/hyperbolic/grammar.ts";
import { structureOfPresentation } from "../../engine/structure/hyperbolic/presentation.ts";
import type { HyperbolicStructure } from "../../engine/structure/hyperbolic/structure.ts";
import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { showPresentation, showWord } from "../../engine/kernel/words/display.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { letter, letterAt, type Word } from "../../engine/kernel/words/word.ts";
import { FORMAT } from "./sections.ts";

/** The name under which a structure file is offered. */
export const HYPERBOLIC_FILE = "structure.whs";

/** The structure file for a monoid and the system that it comes from, if one is found. */
export function hyperbolicFile(
  presentation: Presentation,
  known?: RewritingSystem,
): { system: RewritingSystem; text: string } | undefined {
  const built = structureOfPresentation(presentation, { known });
  if (!built) return undefined;
  const { structure, system } = built;
  return { system, text: writeStructure(structure, describeOrigin(presentation, system)) };
}

/** Comment lines that say where a structure comes from. */
export function describeOrigin(presentation: Presentation, system: RewritingSystem): string[] {
  return [
    `A word-hyperbolic structure for ${showPresentation(presentation)},`,
    `from ${describeSystem(system)}.`,
  ];
}

/** The system in a phrase, with its first few rules. */
export function describeSystem(system: RewritingSystem): string {
  const rules = showRules(system);
  const more = rules.length > 12 ? `, … (${rules.length} rules)` : "";
  const list = rules.slice(0, 12).join(", ") || "with no rules";
  return `the confluent monadic system ${list}${more} over {${system.symbols.join(", ")}}`;
}

/** Each rule as text, such as `ab → 1`. */
export function showRules({ symbols, rules }: RewritingSystem): string[] {
  return rules.map((rule) => rule.map((side) => showWord(side, symbols)).join(" → "));
}

/** The structure as a file with an automaton and a grammar. */
export function writeStructure(
  structure: HyperbolicStructure,
  comments: readonly string[] = [],
): string {
  const { letters, representatives, table, assignment, identity, aliases } = structure;
  const { states, start, accept, transitions } = representatives;
  const spell = (word: Word): string => Array.from(word, (x) => letters[letterAt(x)]).join(" ");
  function nameOf(symbol: GrammarSymbol): string {
    if (typeof symbol === "number") return table.nonterminals[symbol];
    return symbol === TIMES ? "#1" : symbol === EQUALS ? "#2" : spell(symbol);
  }
  const empty = letters.includes("ε") ? "" : "ε";
  const useful = new Set(usefulProductions(table));
  const bodies = bodiesByHead(table.productions.filter((production) => useful.has(production)));

  return [
    ...comments.map((comment) => `# ${comment}`),
    `format: ${FORMAT.name} ${FORMAT.version}`,
    `letters: ${letters.join(" ")}`,
    ...(identity ? [`identity: ${spell(identity)}`] : []),
    ...aliases.map(([name, image]) => `alias: ${name} = ${spell(image)}`),
    ...assignment.flatMap((word, i) =>
      word === letter(i) ? [] : [`assign: ${letters[i]} = ${spell(word)}`],
    ),
    `start: ${start.map((state) => states[state]).join(" ")}`,
    `accept: ${accept.map((state) => states[state]).join(" ")}`,
    "automaton:",
    ...transitions.map(([from, x, to]) => `  ${states[from]} ${spell(x)} -> ${states[to]}`),
    "grammar:",
    ...[...bodies]
      .sort(([x], [y]) => x - y)
      .flatMap(([head, all]) =>
        all.map((body) => `  ${nameOf(head)} -> ${body.map(nameOf).join(" ") || empty}`),
      ),
    "",
  ].join("\n");
}
