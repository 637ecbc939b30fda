import { NO_GROUPS, type Frame } from "./frame.ts";
import { InputError } from "../kernel/words/input-error.ts";
import { LIMITS, refuseOver } from "../kernel/words/limits.ts";
import { listed, readGenerators } from "./names.ts";
import { spanOf, type Span } from "./span.ts";

const FREE = /\b(\w+)\s*(?:<([^<>]*)>\s*)?:=\s*Free(Monoid|Semigroup|Group)\s*\(([^()]*)\)/g;
/** A quotient in GAP or Magma, as a statement or the value of an assignment. */
const QUOTIENT =
  /(?:;|:=|gap>)\s*(?:(\w+)\s*\/([^;]*)|(?:quo\s*<|FactorFree\w+ByRelations\s*\()\s*(\w+)\s*[|,]([^;]*)[>)])/dg;
const ASSIGNMENT = /\b(\w+)\s*:=\s*([^;]*)/dg;

/** Finds the one quotient of a free monoid in a program for GAP or Magma that has no comments. */
export function readProgram(code: string): Required<Frame> {
  const [quotient, second] = code.matchAll(QUOTIENT);
  if (second) throw new InputError("a second quotient; only one monoid is read", second.index);
  const variable = quotient?.[1] ?? quotient?.[3];
  const before = code.slice(0, quotient?.index === undefined ? undefined : quotient.index + 1);
  const frees = [...before.matchAll(FREE)];
  const free = frees.findLast(([, name]) => name === variable);
  if ((free ?? frees[0])?.[3] === "Group") throw new InputError(NO_GROUPS);
  if (!free)
    throw new InputError("no quotient of a free monoid, such as F / [[a*b, b]], was found");

  const generators = freeGenerators(free);
  const spellings = new Map(generators.map((name) => [name, name]));
  generators.forEach((name, i) => spellings.set(`${variable}.${i + 1}`, name));
  // A monoid's generators as a semigroup are others, since they include the identity.
  const all = `GeneratorsOf${free[3]}(${variable})`;
  const nameAll = (list: string): void =>
    generators.forEach((name, i) => spellings.set(`${list}[${i + 1}]`, name));
  nameAll(all);
  for (const one of ["One", "Identity", "Id"]) spellings.set(`${one}(${variable})`, "");
  const lists = new Map<string, Span>();
  const unread = new Set<string>();
  for (const assignment of before.matchAll(ASSIGNMENT)) {
    const [, name, value] = assignment;
    if (assignment.index <= free.index) continue;
    const spelling = value.replace(/\s/g, "");
    const generator = spellings.get(spelling);
    if (spelling === all) nameAll(name);
    else if (generator === undefined) unread.add(name);
    else spellings.set(name, generator);
    lists.set(name, spanOf(assignment, 2));
  }

  const stated = spanOf(quotient, quotient[1] ? 2 : 4);
  const span = lists.get(code.slice(stated.start, stated.end).trim()) ?? stated;
  const relation = code.slice(span.start, span.end);
  const kind = free[3] === "Semigroup" ? "semigroup" : "monoid";
  // In this string, letters are the generators' own names, and not variables.
  const [, call, parsed] = /^(\s*ParseRelations\s*\([^"]*")([^"]*)"\s*\)\s*$/.exec(relation) ?? [];
  if (call) {
    const start = span.start + call.length;
    const end = start + parsed.length;
    return { text: code, start, end, naming: listed(generators), kind, isEnclosed: true };
  }
  for (const { 0: name, index } of relation.matchAll(/(?<![\w.])[A-Za-z_]\w*(?![\w.(])/g)) {
    if (!unread.has(name)) continue;
    const cause = `"${name}" is not set to a generator, such as ${variable}.1; write the relation out`;
    throw new InputError(cause, span.start + index);
  }
  const naming = { kind: "listed", generators, spellings } as const;
  return { text: code, ...span, naming, kind, isEnclosed: true };
}

/** The names in `FreeMonoid("a", "b")`, `FreeMonoid(2)`, `FreeMonoid(2, "x")` or `F<a, b>`. */
function freeGenerators([, , inMagma, kind, parameters]: RegExpMatchArray): string[] {
  const [, count, stem = kind === "Monoid" ? "m" : "s"] =
    /^\s*(\d+)\s*(?:,\s*"(\p{L}+)"\s*)?$/u.exec(parameters) ?? [];
  refuseOver(LIMITS.generators, Number(count), "generators");
  const numbered = Array.from({ length: Number(count ?? 0) }, (_, i) => stem + (i + 1)).join();
  if (!count && /\w/.test(parameters.replace(/"[^"]*"/g, ""))) {
    throw new InputError(`give Free${kind} a number, or names in quotation marks`);
  }
  const list = inMagma ?? (count ? numbered : parameters.replace(/["[\]]/g, " "));
  return readGenerators(list, 0, list.length);
}
