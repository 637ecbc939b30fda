import { InputError } from "../../engine/kernel/words/input-error.ts";
import { quote } from "../../engine/notation/quote.ts";

/** A token or a bracketed list, with the line on which it starts. */
export type Expression = Atom | List;
export type Atom = { kind: "atom"; text: string; line: number };
export type List = { kind: "list"; items: Expression[]; line: number };

/**
 * The top-level lists of `text`. The global pattern `token` matches a bracket or an atom in its
 * first group; what it matches outside that group is a comment. Words nest as deep as they are
 * long, so nothing here recurses.
 */
export function readLists(text: string, token: RegExp): List[] {
  const open: List[] = [];
  const lists: List[] = [];
  let line = 1;
  let counted = 0;
  for (const { 1: word, index } of text.matchAll(token)) {
    for (; counted < index; counted++) if (text[counted] === "\n") line++;
    if (word === undefined) continue;
    const parent = open.at(-1);
    if (word === "(") {
      const list: List = { kind: "list", items: [], line };
      (parent?.items ?? lists).push(list);
      open.push(list);
    } else if (!parent) {
      throw new InputError(`Unexpected ${quote(word)} outside brackets, on line ${line}`);
    } else if (word === ")") open.pop();
    else parent.items.push({ kind: "atom", text: word, line });
  }
  if (open.length > 0) throw new InputError(`The bracket on line ${open[0].line} is never closed`);
  return lists;
}

/** The text of an atom; nothing for a list. */
export function textOf(expression: Expression | undefined): string | undefined {
  return expression?.kind === "atom" ? expression.text : undefined;
}
