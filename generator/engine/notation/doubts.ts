import { quote } from "./quote.ts";

/** Hears how a doubtful spelling was read, and how to write its other meaning. */
export type Note = (text: string) => void;

/** A piece of a text that could have been read in another way. `other` is a piece that it concerns. */
export interface Doubt {
  readonly kind: keyof typeof READINGS;
  readonly text: string;
  readonly other?: string;
}

/** Hears of each doubt. Where nobody listens, none is sought. */
export type OnDoubt = ((doubt: Doubt) => void) | undefined;

/** Names that books give to the empty word, and that may as well be generators. */
export const IDENTITY_NAME =
  /^(?:[eEIιλΛ𝑒𝜆]|[iI][dD]|eps|epsilon|lambda|[oO]ne|[iI]dentity|empty|nil|null|[nN]one)$/u;

const LIST = "list the generators, as in <a, b | ab = 1>";

/** For each kind of doubt: how its text was read, and how to write the other meaning. */
const READINGS = {
  // What could be letters, and was dropped.
  remark: () => `is left out, as a label or a remark; if it is part of the relation, ${LIST}`,
  outside: () => "is left out; only what stands in the brackets is read, and it presents a monoid",
  empty: () => "is read as the empty word; for a generator, add it to the list",
  epsilon: () => `is read as the empty word; for a generator, ${LIST}`,
  angles: () =>
    "is read as ⟨…⟩, which a PDF copies in that way; a generator called i must be listed",

  // What was made into generators, and could be something else.
  identity: (text: string) =>
    `is read as ${[...text].length === 1 ? "a generator" : "a product of generators"}; write 1 for the empty word`,
  word: () =>
    "is read as a product of one-letter generators; leave out what is not part of the relation, and for longer names, list the generators, as in <up, down | up down = 1>",
  stray: () =>
    "is read as part of the relation; if it is a label, a name or a remark, leave it out",
  name: () =>
    "is read as the name of one generator; list only generators, with commas between them",
  parameter: () => "is read as a generator; a power or an index must be a whole number, as in a^3",
  twin: (_: string, other: string) =>
    `and ${quote(other)} are read as two unrelated generators, and neither is the other's inverse; if they are one generator, write it the same way each time`,
  inverse: (_: string, other: string) =>
    `is read as a generator; for an inverse, write ${other}^-1`,
  index: (text: string, other: string) =>
    `is read as a generator of its own, beside ${quote(other)}; write ${other}^${text.slice(other.length)} for a power`,
  digits: (_: string, other: string) =>
    `is read as one generator; for a power of a letter with an index, write ${other}_1^2`,

  // Signs with two meanings.
  power: (_: string, other: string) =>
    `is not a generator, so it is read as the power ${other}; for a product, write each factor in full`,
  minus: () => "is read as one negative power; with an index, write x_1^-1",
  dash: () => `is read as "=", as in a label; in a file, start a title or a comment with #`,
  "inverse-dash": () => `is read as "=", as in a label; an inverse is written a^-1`,
  pair: () => "is read as the two sides of the relation; for letters that commute, write ab = ba",
  commutator: () => "is read as a commutator, with [x, y] = x y x^-1 y^-1; write any other one out",
};

/** Tells `note` of each doubt, once. */
export function telling(note?: Note): OnDoubt {
  if (!note) return undefined;
  let told: Set<string> | undefined;
  return ({ kind, text, other = "" }) => {
    if (told?.has(kind) && kind !== "remark" && kind !== "outside") return;
    (told ??= new Set()).add(kind);
    note(`${quote(text)} ${READINGS[kind](text, other)}`);
  };
}
