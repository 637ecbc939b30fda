import { alphabet, letterAt } from "../../kernel/words/word.ts";
import { EQUALS, TIMES, type Grammar, type GrammarSymbol, type Production } from "./grammar.ts";
import { structureOfGrammar, type HyperbolicStructure } from "./structure.ts";

/** The non-terminals that pair off the letters of a common descendant of uv and w. */
const [BEFORE, AFTER, AFTER_LETTER] = [0, 1, 2];
const FRAME = ["<entry>", "<after>", "<letter-after>"];

/**
 * Theorem 5.3: the structure with L = A⁺ for a confluent context-free monadic system. In
 * `leftSides`, which has no empty body, non-terminal `i` derives the left sides, of two letters or
 * more, of the rules for letter `i`, and occurs in no body. The caller vouches for confluence.
 *
 * By confluence uv = w exactly when both rewrite to one word. For each letter x of it, [x] derives
 * the words that rewrite to x, [x]rev their reversals, and [x]cut those with #₁ strictly inside.
 */
export function structureOfLeftSides(
  names: readonly string[],
  leftSides: Grammar,
): HyperbolicStructure {
  const letters = alphabet(names.length);
  const whole = (x: GrammarSymbol): number =>
    FRAME.length + 3 * (typeof x === "string" ? letterAt(x) : x);
  const reversed = (x: GrammarSymbol): number => whole(x) + 1;
  const cut = (x: GrammarSymbol): number => whole(x) + 2;

  const productions: Production[] = [];
  const add = (head: number, ...body: GrammarSymbol[]): number => productions.push({ head, body });
  for (const a of letters) {
    add(BEFORE, whole(a), BEFORE, reversed(a));
    add(BEFORE, whole(a), TIMES, AFTER_LETTER, reversed(a));
    add(BEFORE, cut(a), AFTER, reversed(a));
    add(AFTER_LETTER, whole(a), AFTER, reversed(a));
    add(whole(a), a);
    add(reversed(a), a);
  }
  add(AFTER, AFTER_LETTER);
  add(AFTER, EQUALS);
  for (const { head, body } of leftSides.productions) {
    const parts: GrammarSymbol[] = body.map(whole);
    add(whole(head), ...parts);
    add(reversed(head), ...body.map(reversed).reverse());
    body.forEach((symbol, i) => {
      if (i > 0) add(cut(head), ...parts.toSpliced(i, 0, TIMES));
      add(cut(head), ...parts.with(i, cut(symbol)));
    });
  }

  const nonterminals = leftSides.nonterminals.flatMap((x) => [`[${x}]`, `[${x}]rev`, `[${x}]cut`]);
  return structureOfGrammar(
    names,
    { nonterminals: [...FRAME, ...nonterminals], productions },
    [0, 1],
  );
}
