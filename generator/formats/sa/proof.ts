import type { SaPresentation } from "../../engine/kernel/certificate/sa/presentation.ts";
import { TRANSFORMATIONS } from "../../engine/kernel/certificate/sa/transformations.ts";
import type { Rule } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { alphabet, substitute, type Word } from "../../engine/kernel/words/word.ts";
import { renamings } from "../renaming.ts";
import { writeLiteral, type Literal } from "./literal.ts";

/** The refusal of a certificate that has no SA form. */
export function inexpressible(reason: string): InputError {
  return new InputError(`The SA format cannot express this proof: ${reason}`);
}

/** An SA proof that is being written, and the presentation that its steps have led to. */
export class SaProof implements SaPresentation {
  letters: string;
  relations: readonly Rule[];
  /** The SA letter for each letter of the certificate's own presentation at this point. */
  names: string[];
  readonly mayUseCpf: boolean;
  readonly #steps: Literal[] = [];
  readonly #comments: string;

  constructor({ generators, lhs, rhs }: Presentation, mayUseCpf: boolean) {
    this.mayUseCpf = mayUseCpf;
    if (generators.length === 0) throw inexpressible("it needs at least one generator");
    const isFit = generators.every((name) => /^[a-z]$/.test(name));
    this.names = isFit ? [...generators] : this.freshLetters(generators.length, "");
    this.#comments = renamings(generators, this.names)
      .map((line) => `# ${line}\n`)
      .join("");
    this.letters = this.names.join("");
    this.relations = [[this.spell(lhs), this.spell(rhs)]];
  }

  /** A word of the certificate in SA letters. */
  spell(word: Word): string {
    return substitute(word, this.names);
  }

  /** The first `count` letters that are not `taken`. */
  freshLetters(count: number, taken: string): string[] {
    const free = alphabet(26).filter((x) => !taken.includes(x));
    if (free.length < count) throw inexpressible("it has only the letters a to z");
    return free.slice(0, count);
  }

  /** Adds a step, and moves on to the presentation that the checker makes of it. */
  transform(name: keyof typeof TRANSFORMATIONS, ...args: Literal[]): void {
    this.conclude(name, ...args);
    ({ letters: this.letters, relations: this.relations } = TRANSFORMATIONS[name](this, args));
  }

  /** Adds a step about the current presentation. */
  conclude(name: string, ...args: Literal[]): void {
    this.#steps.push([this.#steps.length, name, [this.letters, ...this.relations.flat()], ...args]);
  }

  /** The proof as the database stores it: a list of numbered steps. */
  text(): string {
    return `${this.#comments}[\n${this.#steps.map((step) => `  ${writeLiteral(step)},\n`).join("")}]\n`;
  }
}
