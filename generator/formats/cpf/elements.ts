import type { Rule } from "../../engine/kernel/rewriting/system.ts";
import { letterAt, type Word } from "../../engine/kernel/words/word.ts";

/** An XML element with the given content, which is already XML. */
export function tag(name: string, ...content: (string | number | readonly string[])[]): string {
  // Adding strings copies nothing, where joining would copy a long proof once for each level.
  let xml = `<${name}>`;
  for (const part of content) xml += typeof part === "object" ? part.join("") : part;
  return `${xml}</${name}>`;
}

/** CPF 2.1, which CeTA 2 reads, or CPF 3.0, which later releases read in its place. */
export type CpfVersion = 2 | 3;

/** Writes words and rules as CPF terms. Letters beyond the names are their marked copies. */
export class Signature {
  readonly names: readonly string[];
  readonly version: CpfVersion;
  readonly #openings: string[] = [];

  constructor(escapedNames: readonly string[], version: CpfVersion) {
    this.names = escapedNames;
    this.version = version;
  }

  /** `content` inside one of the elements that CPF 3 drops. */
  wrapped(name: string, content: string): string {
    return this.version === 2 ? tag(name, content) : content;
  }

  symbol(index: number): string {
    const name = tag("name", this.names[index % this.names.length]);
    return index < this.names.length ? name : tag("sharp", name);
  }

  term(word: Word): string {
    const [before, after] = this.version === 2 ? ["<arg>", "</arg>"] : ["", ""];
    const opening = Array.from(
      word,
      (x) => (this.#openings[letterAt(x)] ??= `<funapp>${this.symbol(letterAt(x))}${before}`),
    );
    return opening.join("") + tag("var", "x") + `${after}</funapp>`.repeat(word.length);
  }

  rule([lhs, rhs]: Rule): string {
    return `${tag("rule", this.wrapped("lhs", this.term(lhs)), this.wrapped("rhs", this.term(rhs)))}\n`;
  }

  /** `rules` inside an element called `name`. */
  rules(name: "trs" | "dps", rules: readonly Rule[]): string {
    const elements = rules.map((rule) => this.rule(rule));
    return tag(name, tag("rules", elements));
  }

  /**
   * The effect of a step that leaves `left` of `rules`. CPF 2 lists what is left, and CPF 3 what is
   * deleted. A note in cpf3.xsd has it otherwise for `redPairProc`, but CeTA's converter does this.
   */
  removal(name: "trs" | "dps", rules: readonly Rule[], left: readonly Rule[]): string {
    if (this.version === 2) return this.rules(name, left);
    const kept = new Set(left.map((rule) => rule.join(" ")));
    return this.rules(
      name,
      rules.filter((rule) => !kept.has(rule.join(" "))),
    );
  }
}
