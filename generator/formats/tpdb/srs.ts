import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { quote } from "../../engine/notation/quote.ts";
import { renamings } from "../renaming.ts";
import { EPSILON, PUNCTUATED, readFlatRules } from "./flat-rules.ts";
import { readLists, textOf, type Expression } from "./s-expression.ts";
import { notStringSystem, RELATIVE_RULES, ruleOfTerms, systemOfNames } from "./rules.ts";
import type { NamedRule } from "./rules.ts";
import { spell, writableNames } from "./symbol-names.ts";
import { ARROW } from "./textbook.ts";

/** An arrow takes in the signs that touch it, so that none of them can become a symbol. */
const TOKEN = /([(),]|(?<![-<|])[-<|]*->[-=>*+.^]*|"[^"\n]*"|(?:(?![-<|]{0,9}->)[^\s(),])+)/g;
const WHOLE_ARROW = new RegExp(`^(?:${ARROW.source})$`, "u");

/** `system` in TPDB's plain format, `(RULES a b -> b a , …)`. */
export function writeSrs({ symbols, rules }: RewritingSystem, comment?: string): string {
  const names = writableNames(symbols, {
    test: (name) =>
      /^(?!.*->)[^\s(),"]+$/.test(name) && !EPSILON.test(name) && !PUNCTUATED.test(name),
  });
  const lines = rules.map(([lhs, rhs]) =>
    [" ", ...spell(lhs, names), "->", ...spell(rhs, names)].join(" "),
  );
  const note = [comment ?? [], renamings(symbols, names)]
    .flat()
    .join("\n")
    .replaceAll("(", "[")
    .replaceAll(")", "]")
    .replaceAll('"', "'");
  return `(RULES\n${lines.join(" ,\n")}\n)\n${note ? `(COMMENT ${note})\n` : ""}`;
}

/** Reads TPDB's plain format. With a `(VAR …)` section, rules are between unary terms. */
export function readSrs(text: string): RewritingSystem {
  const lists = readLists(text, TOKEN);
  const sections = (name: string): Expression[][] =>
    lists.filter(({ items }) => textOf(items[0]) === name).map(({ items }) => items.slice(1));

  if (sections("RULES").length === 0) throw new InputError("There is no (RULES …) section");
  if (sections("THEORY").length > 0) throw notStringSystem("it has an equational theory");
  for (const [strategy] of sections("STRATEGY")) {
    if (textOf(strategy) === "FULL") continue;
    throw new InputError(`The strategy ${quote(textOf(strategy))} is not supported`);
  }
  const relative = sections("RULES")
    .flat()
    .find((item) => textOf(item) === "->=");
  if (relative) throw new InputError(`${RELATIVE_RULES}: "->=" on line ${relative.line}`);

  const variables = new Set(sections("VAR").flat().map(textOf));
  const rules =
    variables.size > 0
      ? sections("RULES").flatMap((items) => termRules(items, variables))
      : readFlatRules(sections("RULES").flatMap(wordRules));
  return systemOfNames([], rules);
}

function wordRules(items: readonly Expression[]): NamedRule[] {
  const groups: Expression[][] = [[]];
  for (const item of items) {
    if (textOf(item) === ",") groups.push([]);
    else groups[groups.length - 1].push(item);
  }
  return groups.flatMap(byLines).map(wordRule);
}

/** Rules need no commas if every line has an arrow. */
function byLines(items: Expression[]): Expression[][] {
  const lines: Expression[][] = [];
  for (const [i, item] of items.entries()) {
    if (item.line === items[i - 1]?.line) lines[lines.length - 1].push(item);
    else lines.push([item]);
  }
  const hasArrow = (line: Expression[]): boolean => line.some((x) => ARROW.test(textOf(x) ?? ""));
  return lines.every(hasArrow) ? lines : [items];
}

function wordRule(items: readonly Expression[]): NamedRule {
  const names = items.map((item) => {
    if (item.kind === "atom") return item.text;
    throw notStringSystem(`a rule has brackets, on line ${item.line}`);
  });
  const sign = names.find((name) => /^-+>$/.test(name)) ?? names.find((x) => WHOLE_ARROW.test(x));
  if (!sign) throw new InputError(`The rule on line ${items[0].line} has no "->"`);
  const arrow = names.indexOf(sign);
  const second = names.findIndex(
    (name, i) => i !== arrow && (name === sign || name.includes("->")),
  );
  if (second >= 0) {
    throw new InputError(`A comma is missing before the rule on line ${items[second].line}`);
  }
  return [names.slice(0, arrow), names.slice(arrow + 1)];
}

function termRules(items: readonly Expression[], variables: Set<unknown>): NamedRule[] {
  const rules: NamedRule[] = [];
  let next = 0;
  const takeTerm = (): Expression[] =>
    items.slice(next, (next += items[next + 1]?.kind === "list" ? 2 : 1));
  while (next < items.length) {
    const place = `on line ${items[next].line}`;
    const lhs = unaryTerm(takeTerm(), variables, place);
    if (textOf(items[next++]) !== "->") throw new InputError(`The rule ${place} has no "->"`);
    rules.push(ruleOfTerms(lhs, unaryTerm(takeTerm(), variables, place), place));
    if (textOf(items[next]) === "|") throw notStringSystem(`the rule ${place} has conditions`);
    if (textOf(items[next]) === ",") next++;
  }
  return rules;
}

function unaryTerm(term: readonly Expression[], variables: Set<unknown>, place: string): string[] {
  const names: string[] = [];
  for (let items = term; ;) {
    const [head, argument] = items;
    const name = textOf(head);
    if (name === undefined) throw new InputError(`A term is missing, ${place}`);
    if (items.some((item) => textOf(item) === ",")) {
      throw notStringSystem(`${quote(names.at(-1))} has several arguments, ${place}`);
    }
    names.push(name);
    if (variables.has(name) && items.length === 1) return names;
    if (variables.has(name) || argument?.kind !== "list" || items.length > 2) {
      throw notStringSystem(`${quote(name)} is not a unary symbol, ${place}`);
    }
    items = argument.items;
  }
}
