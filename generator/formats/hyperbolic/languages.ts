import type { Automaton, Transition } from "../../engine/structure/hyperbolic/automaton.ts";
import {
  EQUALS,
  TIMES,
  type Grammar,
  type GrammarSymbol,
  type Production,
} from "../../engine/structure/hyperbolic/grammar.ts";
import type { Word } from "../../engine/kernel/words/word.ts";
import { errorAt, quote, type Section, type Token } from "./sections.ts";

/** The letter that each name stands for. */
export type Letters = ReadonlyMap<string, Word>;

const MARKS = new Map([
  ["#1", TIMES],
  ["#₁", TIMES],
  ["#2", EQUALS],
  ["#₂", EQUALS],
]);

/** The letter that a token names. */
export function readLetter(token: Token, letters: Letters): Word {
  const letter = letters.get(token.text);
  if (letter !== undefined) return letter;
  const isRunTogether = [...token.text].every((name) => letters.has(name));
  const advice = isRunTogether ? "; put spaces between the letters" : "";
  throw errorAt(token, `${quote(token)} is not among the letters${advice}`);
}

/** The word whose letters the tokens name. */
export function readWord(tokens: readonly Token[], letters: Letters): Word {
  return tokens.map((token) => readLetter(token, letters)).join("");
}

/** The tokens before and after the one `sign` of a row that should look like `shape`. */
export function splitAt(row: Token[], sign: string, shape: string): [Token[], Token[]] {
  const [index, last] = [row.findIndex(isSign), row.findLastIndex(isSign)];
  function isSign({ text }: Token): boolean {
    return text === sign;
  }
  if (index > 0 && index === last) return [row.slice(0, index), row.slice(index + 1)];
  throw errorAt(index < last ? row[last] : row[0], `expected "${shape}"`);
}

/** Reads the rows `STATE LETTER… -> STATE`. A state is declared by being used in one. */
export function readAutomaton(
  { automaton, start, accept }: Record<"automaton" | "start" | "accept", Section>,
  letters: Letters,
): Automaton {
  const states = new Map<string, number>();
  function numberOf({ text }: Token): number {
    if (!states.has(text)) states.set(text, states.size);
    return states.get(text) as number;
  }
  const transitions = automaton.rows.flatMap((row): Transition[] => {
    const shape = "STATE LETTER -> STATE";
    const [[from, ...labels], to] = splitAt(row, "->", shape);
    if (labels.length === 0 || to.length !== 1) throw errorAt(to[1] ?? from, `expected "${shape}"`);
    return labels.map((label) => [numberOf(from), readLetter(label, letters), numberOf(to[0])]);
  });
  function listed({ rows }: Section): number[] {
    const unknown = rows[0].find(({ text }) => !states.has(text));
    if (unknown) throw errorAt(unknown, `no move of the automaton has the state ${quote(unknown)}`);
    return rows[0].map(numberOf);
  }
  return { states: [...states.keys()], start: listed(start), accept: listed(accept), transitions };
}

/** Reads the rows `NAME -> BODY | BODY…`; a row that starts with `|` goes on with the one before. */
export function readGrammar({ key, rows }: Section, letters: Letters): Grammar {
  if (rows.length === 0) throw errorAt(key, "the grammar has no productions");
  const shape = "NON-TERMINAL -> SYMBOLS";
  const numbers = new Map<string, number>();
  const written: { head: number; body: Token[] }[] = [];
  for (const row of rows) {
    let head = written.at(-1)?.head;
    let tokens = row.slice(1);
    if (head === undefined || row[0].text !== "|") {
      const [[name, extra], right] = splitAt(row, "->", shape);
      if (extra) throw errorAt(extra, `expected "${shape}"`);
      if (letters.has(name.text) || /^[|=ε]$/.test(name.text)) {
        throw errorAt(name, `${quote(name)} cannot name a non-terminal, as it has another use`);
      }
      [head, tokens] = [numbers.get(name.text) ?? numbers.size, right];
      numbers.set(name.text, head);
    }
    written.push({ head, body: [] });
    for (const token of tokens) {
      if (token.text === "|") written.push({ head, body: [] });
      else written[written.length - 1].body.push(token);
    }
  }

  function symbolsOf(token: Token): GrammarSymbol[] {
    const symbol = letters.get(token.text) ?? MARKS.get(token.text) ?? numbers.get(token.text);
    if (symbol !== undefined) return [symbol];
    if (token.text === "ε") return [];
    throw errorAt(
      token,
      `${quote(token)} is not a letter, #1, #2 or a non-terminal with a production`,
    );
  }
  const productions = written.map(({ head, body }): Production => ({
    head,
    body: body.flatMap(symbolsOf),
  }));
  return { nonterminals: [...numbers.keys()], productions };
}
