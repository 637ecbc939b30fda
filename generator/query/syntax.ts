import { InputError } from "../engine/kernel/words/input-error.ts";

export type Operator = ":" | "!=" | "<" | "<=" | ">" | ">=";

/** A condition on one column. The value is as typed, with any quotes or slashes. */
export interface Term {
  readonly kind: "term";
  readonly key: string;
  readonly operator: Operator;
  readonly value: string;
}

export type Query =
  | Term
  | { readonly kind: "not" | "maybe"; readonly part: Query }
  | { readonly kind: "and" | "or"; readonly parts: readonly Query[] };

/** These bound the recursion, and the passes over the table. */
const MOST_TOKENS = 400;

const SIGNS: Record<string, Operator> = { "=": ":", "==": ":", "≠": "!=", "≤": "<=", "≥": ">=" };
const VALUE = String.raw`/(?:\\.|[^\\/])*/|"[^"]*"|(?:,\s*|\s+(?=,)|[^\s(),/"<>=:])+`;
const TERM = String.raw`(?<key>[a-z][\w-]*)(?:\s*:?(?<sign>[<>!=]=|[:=<>≠≤≥])\s*(?<value>${VALUE})?)?`;
const TOKEN = new RegExp(
  String.raw`\s*(?:(?<word>[()]|(?:and|or|not|maybe)(?![\w-]))|${TERM})`,
  "iy",
);
const NUMBERS = /^[[(]?(\d+(?:[\s,]+\d+)+)[\s,.…]*[\])]?$/;

/** Reads a query, without asking what its keys and values mean. The empty query is `and` of nothing. */
export function parseQuery(text: string): Query {
  const sizes = sizesIn(text);
  if (sizes) return term("spheres", ":", sizes);

  const tokens = tokensOf(text);
  const accept = (word: string): boolean => tokens[0] === word && Boolean(tokens.shift());

  function disjunction(): Query {
    const parts = [conjunction()];
    while (accept("or")) parts.push(conjunction());
    return parts.length > 1 ? { kind: "or", parts } : parts[0];
  }

  function conjunction(): Query {
    const parts = [factor()];
    while (accept("and") || (tokens.length > 0 && tokens[0] !== "or" && tokens[0] !== ")")) {
      parts.push(factor());
    }
    return allOf(parts);
  }

  function factor(): Query {
    if (accept("not")) return { kind: "not", part: factor() };
    if (accept("maybe")) return { kind: "maybe", part: factor() };
    if (accept("(")) {
      const inside = disjunction();
      if (accept(")")) return inside;
      throw new InputError("a bracket is not closed");
    }
    const token = tokens.shift();
    if (typeof token === "object") return token;
    throw new InputError(`a term is missing ${token ? `before "${token}"` : "at the end"}`);
  }

  if (tokens.length === 0) return allOf([]);
  const query = disjunction();
  if (tokens.length > 0) throw new InputError("a bracket is closed that was not opened");
  return query;
}

/** A list of sphere sizes such as `[2, 4, 7, ...]`, as the value of a term. */
export function sizesIn(text: string): string | undefined {
  const sizes = NUMBERS.exec(text.trim())?.[1].split(/[\s,]+/);
  // Only the identity has length 0, so sizes that start otherwise start at length 1.
  return sizes && (sizes[0] === "1" ? sizes : ["1", ...sizes]).join();
}

/** `text` as the value of a term: in quotation marks, unless it reads as one value without. */
export function valueOf(text: string): string {
  return new RegExp(`^(?:${VALUE})(?<!,)$`).test(text) ? text : `"${text.replaceAll('"', "")}"`;
}

function tokensOf(text: string): (Term | string)[] {
  const tokens = [];
  for (let at = 0; at < text.trimEnd().length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const groups: Partial<Record<string, string>> | undefined = TOKEN.exec(text)?.groups;
    if (!groups) {
      const rest = text.slice(at).trim().slice(0, 20);
      throw new InputError(`"${rest}" is not a term, such as group:yes or letters<=12`);
    }
    const { word, key = "", sign, value } = groups;
    if (sign && !value) {
      const next = text[TOKEN.lastIndex];
      const cause = { "/": "pattern is not closed", '"': "quotation mark is not closed" }[next];
      throw new InputError(`after "${key}${sign}", a ${cause ?? "value is missing"}`);
    }
    const operator = SIGNS[sign ?? "="] ?? sign;
    const tidy = value?.match(/^[/"]/) ? value : value?.replace(/\s/g, "");
    tokens.push(word?.toLowerCase() ?? term(key.toLowerCase(), operator, tidy ?? "yes"));
    if (tokens.length > MOST_TOKENS) {
      throw new InputError(`a query may have at most ${MOST_TOKENS} terms, brackets and words`);
    }
  }
  return tokens;
}

/** A term's value, without its quotation marks. */
export function textOf({ value }: Pick<Term, "value">): string {
  return value.replace(/^"(.*)"$/s, "$1");
}

export function term(key: string, operator: Operator, value: string | number): Term {
  return { kind: "term", key, operator, value: `${value}` };
}

/** The query that all of `parts` hold. */
export function allOf(parts: readonly Query[]): Query {
  const flat = parts.flatMap(conjunctsOf);
  return flat.length === 1 ? flat[0] : { kind: "and", parts: flat };
}

/** The conditions that stand side by side at the top of a query. */
export function conjunctsOf(query: Query): readonly Query[] {
  return query.kind === "and" ? query.parts : [query];
}

export function termsOf(query: Query): Term[] {
  if (query.kind === "term") return [query];
  return "part" in query ? termsOf(query.part) : query.parts.flatMap(termsOf);
}

/** The text that `parseQuery` reads as `query`. */
export function showQuery(query: Query): string {
  const inner = (part: Query): string =>
    part.kind === "or" || (part.kind === "and" && "part" in query)
      ? `(${showQuery(part)})`
      : showQuery(part);
  if (query.kind === "term") return query.key + query.operator + query.value;
  if ("part" in query) return `${query.kind} ${inner(query.part)}`;
  return query.parts.map(inner).join(query.kind === "or" ? " or " : " ");
}
