import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { quote } from "../../engine/notation/quote.ts";
import type { Word } from "../../engine/kernel/words/word.ts";
import { renamings } from "../renaming.ts";
import { readFlatRules } from "./flat-rules.ts";
import { readLists, textOf, type Expression, type List } from "./s-expression.ts";
import { notStringSystem, RELATIVE_RULES, ruleOfTerms, systemOfNames } from "./rules.ts";
import type { NamedRule } from "./rules.ts";
import { freshName, spell, writableNames } from "./symbol-names.ts";

const TOKEN = /;.*|([()]|\|[^|]*\||"[^"]*"|[^\s();]+)/g;
const NEEDS_NO_QUOTES = /^(?!(format|fun|rule|sort|theory|prule|entrypoint)$)[A-Za-z_]\w*$/;

/** `system` in the ARI format, as TPDB holds string systems: letters are unary symbols. */
export function writeAri({ symbols, rules }: RewritingSystem, comment?: string): string {
  const written = writableNames(symbols, /^[^\s|;\\]+$/);
  const names = written.map((name) => (NEEDS_NO_QUOTES.test(name) ? name : `|${name}|`));
  const variable = freshName("x", names);
  const term = (word: Word): string =>
    [...spell(word, names).map((name) => `(${name}`), variable].join(" ") + ")".repeat(word.length);
  return [
    ...[comment ?? [], renamings(symbols, written)]
      .flat()
      .flatMap((text) => text.split(/[\r\n\u2028\u2029]+/))
      .map((line) => `; ${line}`),
    "(format TRS)",
    ...names.map((name) => `(fun ${name} 1)`),
    ...rules.map(([lhs, rhs]) => `(rule ${term(lhs)} ${term(rhs)})`),
    "",
  ].join("\n");
}

/** Reads `(format TRS)` with unary symbols, and `(format SRS)` with unary terms or flat words. */
export function readAri(text: string): RewritingSystem {
  const lists = readLists(text, TOKEN);
  const entries = (keyword: string): List[] =>
    lists.filter(({ items }) => textOf(items[0]) === keyword);

  const format = readFormat(entries("format"));
  for (const { items, line } of lists) {
    const keyword = textOf(items[0]);
    if (["format", "fun", "rule", "meta-info"].includes(keyword ?? "")) continue;
    throw new InputError(`Unexpected entry ${quote(keyword)}, on line ${line}`);
  }
  const declared = new Set(entries("fun").map((entry) => readDeclaration(entry, format)));
  const rules = entries("rule").map((entry) => readRule(entry, format, declared));
  return systemOfNames([...declared], declared.size === 0 ? readFlatRules(rules) : rules);
}

type Format = "TRS" | "SRS";

function readFormat(entries: readonly List[]): Format {
  if (entries.length !== 1) throw new InputError("An ARI file needs one (format …) entry");
  const [, format, attribute] = entries[0].items.map(textOf);
  if (format !== "TRS" && format !== "SRS") {
    throw notStringSystem(`its format is ${quote(format)}, not TRS or SRS`);
  }
  if (entries[0].items.length > 2) {
    throw new InputError(`The format's attribute ${quote(attribute)} is not supported`);
  }
  return format;
}

function readDeclaration({ items, line }: List, format: Format): string {
  const name = nameOf(items[1], line);
  const arity = format === "SRS" && items.length === 2 ? "1" : textOf(items[2]);
  if (arity !== "1") throw notStringSystem(`${quote(name)} is not unary, on line ${line}`);
  if (items.length > 3) throw notStringSystem(`${quote(name)} has attributes, on line ${line}`);
  return name;
}

function readRule({ items, line }: List, format: Format, declared: Set<string>): NamedRule {
  const [, lhs, rhs, ...attributes] = items;
  if (!rhs) throw new InputError(`The rule on line ${line} needs two sides`);
  if (attributes.length > 0) {
    const [key, cost = ""] = attributes.map(textOf);
    if (key !== ":cost" || !/^\d+$/.test(cost) || attributes.length > 2) {
      throw new InputError(`The rule on line ${line} has more than two sides and a cost`);
    }
    if (Number(cost) === 0) throw new InputError(`${RELATIVE_RULES}: ":cost 0" on line ${line}`);
  }
  if (format === "SRS") {
    const [u, v] = [lhs, rhs].map((side) => flatWord(side, declared));
    if (u && v) return [u, v];
  }
  return ruleOfTerms(unaryTerm(lhs, declared), unaryTerm(rhs, declared), `on line ${line}`);
}

/** The letters of a list such as `(a b)`, unless it holds a list or a variable. */
function flatWord(side: Expression, declared: Set<string>): string[] | undefined {
  if (side.kind === "atom" || side.items.some(({ kind }) => kind === "list")) return undefined;
  const names = side.items.map((item) => nameOf(item, side.line));
  return declared.size === 0 || names.every((name) => declared.has(name)) ? names : undefined;
}

function unaryTerm(side: Expression, declared: Set<string>): string[] {
  const names: string[] = [];
  for (let term = side; ; term = term.items[1]) {
    const name = nameOf(term.kind === "list" ? term.items[0] : term, term.line);
    const fail = (cause: string): InputError =>
      new InputError(`${quote(name)} ${cause}, on line ${term.line}`);
    names.push(name);
    if (term.kind === "atom" && !declared.has(name)) return names;
    if (!declared.has(name)) throw fail("is not declared by (fun …)");
    if (term.kind === "atom" || term.items.length !== 2) throw fail("needs exactly one argument");
  }
}

function nameOf(expression: Expression | undefined, line: number): string {
  const name = textOf(expression)?.replace(/^\|([^|]*)\|$/, "$1");
  if (!name) throw new InputError(`A name is missing, on line ${line}`);
  if (name.includes("|")) throw new InputError(`A quoted name is never closed, on line ${line}`);
  return name;
}
