import TinyQueue from "tinyqueue";
import { remembered } from "../../decision/remembered.ts";
import { DEAD, type Recogniser } from "./automaton.ts";
import type { Budget } from "../../kernel/budget.ts";
import { usefulProductions, type Grammar } from "./grammar.ts";

/** The bodies of one non-terminal that start alike: a node in the trie of its bodies. */
interface Prefix {
  readonly id: number;
  readonly terminals: Map<string, Prefix>;
  readonly nonterminals: Map<number, Prefix>;
  isBody: boolean;
}

/** A non-terminal that is wanted from some state of the recogniser. */
interface Call {
  /** The least length yet found for each prefix and end state. */
  readonly lengths: Map<number, number>;
  /** A shortest derivation for each end state. */
  readonly finished: Map<number, Item>;
  readonly waiting: [Item, Prefix][];
}

/** A prefix of a body derives a word of `length` terminals that leads from its call to `state`. */
interface Item {
  readonly call: Call;
  readonly prefix: Prefix;
  readonly state: number;
  readonly length: number;
  readonly previous: Item | undefined;
  readonly last: Item | string | undefined;
}

/** Bounds the memory of one search, to about 300 MB. */
const MOST_ITEMS = 1_000_000;
const ITEM_COST = 10;

/**
 * A shortest word that `grammar` derives and `recogniser` accepts, if there is one. This is the
 * intersection of a context-free and a regular language, built on demand as in Earley's parser and
 * shortest first as in Dijkstra's algorithm. It takes cubic time in the number of states.
 */
export function shortestWord(
  grammar: Grammar,
  recogniser: Recogniser,
  budget: Budget,
): string | undefined {
  const { roots, size } = triesOf(grammar);
  const calls = new Map<number, Call>();
  const agenda = new TinyQueue<Item>([], (x, y) => x.length - y.length);
  let items = 0;

  function add(
    call: Call,
    prefix: Prefix,
    state: number,
    previous?: Item,
    last?: Item | string,
  ): void {
    budget.spend(1);
    if (state === DEAD) return;
    const length = (previous?.length ?? 0) + (last?.length ?? 0);
    const key = state * size + prefix.id;
    const known = call.lengths.get(key);
    if (known !== undefined && known <= length) return;
    budget.spend(++items > MOST_ITEMS ? Infinity : ITEM_COST);
    call.lengths.set(key, length);
    agenda.push({ call, prefix, state, length, previous, last });
  }

  function callOf(nonterminal: number, state: number): Call {
    const key = state * roots.length + nonterminal;
    let call = calls.get(key);
    if (call) return call;
    calls.set(key, (call = { lengths: new Map(), finished: new Map(), waiting: [] }));
    add(call, roots[nonterminal], state);
    return call;
  }

  const goal = callOf(0, 0);
  for (let item = agenda.pop(); item; item = agenda.pop()) {
    const { call, prefix, state } = item;
    if (call.lengths.get(state * size + prefix.id) !== item.length) continue;
    if (prefix.isBody && !call.finished.has(state)) {
      if (call === goal && recogniser.accepts(state)) return unfold(item, budget);
      call.finished.set(state, item);
      for (const [caller, next] of call.waiting) add(caller.call, next, state, caller, item);
    }
    for (const terminal of recogniser.expects?.(state) ?? prefix.terminals.keys()) {
      const next = prefix.terminals.get(terminal);
      if (next) add(call, next, recogniser.next(state, terminal), item, terminal);
    }
    for (const [nonterminal, next] of prefix.nonterminals) {
      budget.spend(2);
      const callee = callOf(nonterminal, state);
      callee.waiting.push([item, next]);
      for (const [end, done] of callee.finished) add(call, next, end, item, done);
    }
  }
  return undefined;
}

/** The word that an item derives. It can be exponentially longer than the grammar. */
function unfold(item: Item, budget: Budget): string {
  budget.spend(item.length * ITEM_COST);
  const terminals: string[] = [];
  for (const pending: Item["last"][] = [item]; pending.length > 0; budget.spend(1)) {
    const part = pending.pop();
    if (typeof part === "string") terminals.push(part);
    else if (part && part.length > 0) pending.push(part.last, part.previous);
  }
  return terminals.join("");
}

const triesOf = remembered((grammar: Grammar): { roots: Prefix[]; size: number } => {
  let size = 0;
  function create(): Prefix {
    return { id: size++, terminals: new Map(), nonterminals: new Map(), isBody: false };
  }
  const roots = grammar.nonterminals.map(create);
  for (const { head, body } of usefulProductions(grammar)) {
    let prefix = roots[head];
    for (const symbol of body) {
      const children: Map<string | number, Prefix> =
        typeof symbol === "string" ? prefix.terminals : prefix.nonterminals;
      prefix = children.get(symbol) ?? create();
      children.set(symbol, prefix);
    }
    prefix.isBody = true;
  }
  return { roots, size };
});
