import { InputError } from "../../engine/kernel/words/input-error.ts";
import { LIMITS } from "../../engine/kernel/words/limits.ts";

/** The Python values that SA certificates are written in. A tuple and a list are both arrays. */
export type Literal = string | number | readonly Literal[];

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", "\n": "" };

/** `value` in Python, with arrays as tuples. */
export function writeLiteral(value: Literal): string {
  if (typeof value !== "object") return JSON.stringify(value);
  return `(${value.map(writeLiteral).join(", ")}${value.length === 1 ? "," : ""})`;
}

/** Reads Python values, one after another. Throws `InputError`. */
export function readLiterals(text: string): Literal[] {
  let at = 0;
  const fail = (cause: string): InputError =>
    new InputError(`${cause}, on line ${text.slice(0, at).split("\n").length}`);
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const [match = ""] = pattern.exec(text) ?? [];
    at += match.length;
    return match;
  };
  const peek = (): string | undefined => {
    while (take(/\s+|#.*/y));
    return text[at];
  };

  const readString = (quote: string): string => {
    const start = at;
    while (!text.startsWith(quote, at)) {
      if (at >= text.length || (quote.length === 1 && text[at] === "\n")) {
        at = start;
        throw fail("A string is not closed");
      }
      at += text[at] === "\\" ? 2 : 1;
    }
    const body = text.slice(start, at);
    at += quote.length;
    return body.replace(/\\([^])/g, (_, x: string) => ESCAPES[x] ?? x);
  };

  const readValue = (depth: number): Literal => {
    if (depth > LIMITS.bracketDepth) throw fail("Brackets are nested too deeply");
    if (peek() === undefined) throw fail("A bracket is not closed");
    const token = take(/[([]|"""|'''|["']|\d+/y);
    if (token === "") throw fail(`Expected a string, a number or a tuple, not "${text[at]}"`);
    if (/\d/.test(token)) return Number(token);
    if (/["']/.test(token)) return readString(token);

    const close = token === "(" ? ")" : "]";
    const items: Literal[] = [];
    let hasComma = false;
    while (peek() !== close) {
      items.push(readValue(depth + 1));
      if (peek() === ",") {
        at++;
        hasComma = true;
      } else if (peek() !== close) throw fail(`Expected "," or "${close}"`);
    }
    at++;
    return token === "(" && items.length === 1 && !hasComma ? items[0] : items;
  };

  const values = [];
  while (peek() !== undefined) values.push(readValue(0));
  return values;
}
