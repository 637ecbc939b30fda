/** The marks #₁ and #₂ of a multiplication table. Neither character is a letter. */
export const TIMES = "*";
export const EQUALS = "=";

/** A terminal (a letter or a mark), or the number of a non-terminal. */
export type GrammarSymbol = string | number;

export interface Production {
  readonly head: number;
  readonly body: readonly GrammarSymbol[];
}

/** A context-free grammar, in no special form. Non-terminal 0 is the start symbol. */
export interface Grammar {
  readonly nonterminals: readonly string[];
  readonly productions: readonly Production[];
}

/**
 * The productions that occur in the derivation of some word, in such an order that every
 * non-terminal in a body is the head of an earlier one.
 */
export function usefulProductions({ nonterminals, productions }: Grammar): Production[] {
  const users = nonterminals.map((): number[] => []);
  const missing = productions.map(({ body }, index) => {
    const needed = body.filter((symbol) => typeof symbol === "number");
    for (const symbol of needed) users[symbol].push(index);
    return needed.length;
  });
  const productive = productions.filter((_, index) => missing[index] === 0);
  for (const { head } of productive) {
    for (const index of users[head].splice(0)) {
      if (--missing[index] === 0) productive.push(productions[index]);
    }
  }
  const reached = reachable(productive, [0]);
  return productive.filter(({ head }) => reached.has(head));
}

/** The non-terminals among `symbols`, and all that they lead to. */
export function reachable(
  productions: readonly Production[],
  symbols: readonly GrammarSymbol[],
): Set<number> {
  const bodies = bodiesByHead(productions);
  const reached = new Set(symbols.filter((symbol) => typeof symbol === "number"));
  for (const head of reached) {
    for (const symbol of bodies.get(head)?.flat() ?? []) {
      if (typeof symbol === "number") reached.add(symbol);
    }
  }
  return reached;
}

/** The bodies of each non-terminal that has any. */
export function bodiesByHead(
  productions: readonly Production[],
): Map<number, Production["body"][]> {
  const bodies = new Map<number, Production["body"][]>();
  for (const { head, body } of productions) {
    if (!bodies.get(head)?.push(body)) bodies.set(head, [body]);
  }
  return bodies;
}
