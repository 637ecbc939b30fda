import type { Rule } from "../../engine/kernel/rewriting/system.ts";
import { letterAt, type Word } from "../../engine/kernel/words/word.ts";

/** An XML element with the given content, which is already XML. */
export function tag(name: string, ...content: (string | number | readonly string[])[]): string {
  return `<${name}>${content.flat().join("")}</${name}>`;
}

/** Writes words and rules as CPF terms. Letters beyond the names are their marked copies. */
export class Signature {
  readonly names: readonly string[];

  constructor(escapedNames: readonly string[]) {
    this.names = escapedNames;
  }

  symbol(index: number): string {
    const name = tag("name", this.names[index % this.names.length]);
    return index < this.names.length ? name : tag("sharp", name);
  }

  term(word: Word): string {
    const opening = Array.from(word, (x) => `<funapp>${this.symbol(letterAt(x))}<arg>`);
    return opening.join("") + tag("var", "x") + "</arg></funapp>".repeat(word.length);
  }

  rule([lhs, rhs]: Rule): string {
    return `${tag("rule", tag("lhs", this.term(lhs)), tag("rhs", this.term(rhs)))}\n`;
  }

  /** `rules` inside an element called `name`. */
  rules(name: "trs" | "dps", rules: readonly Rule[]): string {
    const elements = rules.map((rule) => this.rule(rule));
    return tag(name, tag("rules", elements));
  }
}
