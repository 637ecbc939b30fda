import { InputError } from "../kernel/words/input-error.ts";
import type { OnDoubt } from "./doubts.ts";
import { listed, readGenerators, spells, type Naming } from "./names.ts";
import { isLinkingWord, stretchesIn } from "./prose.ts";
import { quote } from "./quote.ts";
import { isLettering, withoutNumbers, withoutRemarks } from "./remarks.ts";
import { SECOND_RELATION } from "./sides.ts";
import { closingOf, trimmed, type Span } from "./span.ts";
import { refuseTex } from "./tex.ts";

/** What a presentation says that it presents. */
export type Kind = "monoid" | "semigroup" | "group" | "inverse";

/** Where a presentation's relation lies in its text, and what stands round it. */
export interface Frame extends Span {
  /** In plain notation. */
  readonly text: string;
  readonly kind: Kind;
  /** There is none unless the generators are listed. */
  readonly naming?: Naming & { kind: "listed" };
  /** Whether brackets or a program mark where the presentation starts and ends. */
  readonly isEnclosed: boolean;
}

export const NO_GROUPS = "only monoid presentations are read, with no inverses";

const KINDS: readonly [Kind, RegExp][] = [
  ["monoid", /^mon(?:oid)?$/i],
  ["semigroup", /^(?:sgp|sg|smg|sem|semigroup)$/i],
  ["group", /^(?:gp|grp|group)$/i],
  ["inverse", /^inv(?:mon)?$/i],
];

/** GAP's quotient, as in M := F / [[u, v]], or the name of a set, as in R = {u = v}. */
const BARE_NAME =
  /^(?:gap>\s*)?(?:\w+\s*:=\s*)?(?:\w+\s*\/\s*)?(?=\[\s*\[)|^\p{Lu}\w*\s*:?=\s*(?=\{[^{}=,]*[=,].*\}$)/u;
/** A name, as in M = <…> and Magma's M<a, b> := Monoid<…>. */
const NAME = /^[^<>|=]*(?:<[^<>|=]*>\s*:?)?[=:]$/;
const MONOID_NAME = /^[MN](?!\p{L})/u;
/** What the pages of arXiv add to a formula that is copied from them. */
const HIDDEN_COPY = /italic_\p{L}|start_POSTSU/u;

const OUTSIDE = " stands outside the brackets; write one presentation";
const LONGEST_LIST = 10_000;

/** Finds the relation in a presentation, a bare relation or a label, all in plain notation. */
export function readFrame(text: string, onDoubt: OnDoubt): Frame {
  const span = withoutNumbers(text, { start: 0, end: text.length });
  if (span.start === span.end) {
    throw new InputError("the presentation is empty; write a relation, as in ab = 1");
  }
  if (HIDDEN_COPY.test(text)) {
    throw new InputError("a web page has copied the formula several times over; keep one copy");
  }
  const inside = enclosureIn(text, span, onDoubt);
  if (!inside) return readBare(text, span, onDoubt);

  refuseTex(text, inside.start, inside.end);
  const after = kindAfter(text.slice(inside.end + 1, span.end), inside.end + 1, onDoubt);
  const kind = kindBefore(text.slice(span.start, inside.start - 1), span.start, onDoubt, after);
  const content = text.slice(inside.start, inside.end);
  const bar = content.search(/[|:]/.test(content) ? /[|:]/ : /;(?=[^;]*=)/);
  return splitAt(bar, { text, ...inside, kind: kind ?? "monoid", isEnclosed: true });
}

function splitAt(bar: number, frame: Frame): Frame {
  if (bar < 0) return frame;
  const { text, start } = frame;
  const letters = frame.isEnclosed ? undefined : lettersIn(text.slice(start, start + bar));
  const naming = listed(letters ?? readGenerators(text, start, start + bar));
  return { ...frame, start: start + bar + 1, naming };
}

/** The letters of a list without commas, as in the Monoid Zoo's `ab:aa=1`. */
function lettersIn(list: string): string[] | undefined {
  const run = list.trim();
  const isList = /^[a-z]+$/.test(run) && !/(.).*\1/.test(run) && stretchesIn(run) === 1;
  return isList && !isLinkingWord(run) ? [...run] : undefined;
}

/** What lies between the brackets of a presentation, which may be of any shape. */
function enclosureIn(text: string, { start, end }: Span, onDoubt: OnDoubt): Span | undefined {
  const whole = text.slice(start, end);
  const bar = whole.search(/\||:(?!=)|;(?=[^;]*=)/);
  const angle = whole.lastIndexOf("<", whole.includes("|") ? whole.indexOf("|") : undefined);
  if (angle >= 0) {
    const closing = whole.indexOf(">", angle);
    const content = whole.slice(angle, closing < 0 ? undefined : closing);
    if (/[|:;=]/.test(content) || !/=\s*[\p{L}\d].*[^\s=]\s+$/u.test(whole.slice(0, angle))) {
      if (closing < 0) throw new InputError(`"⟨" is not closed`, start + angle);
      return { start: start + angle + 1, end: start + closing };
    }
  }
  if (bar < 0) return undefined;

  const list = whole.slice(0, bar);
  const opening = /[([{](?:[^()[\]{}=]|\{[^{}]*\})*$/.exec(list.slice(-LONGEST_LIST));
  if (opening) {
    const at = start + bar - opening[0].length;
    const closing = closingOf(text, at, end);
    if (closing < 0) throw new InputError(`"${text[at]}" is not closed`, at);
    if (/[|=]/.test(text.slice(at, closing))) return { start: at + 1, end: closing };
  }
  // A PDF copies ⟨ and ⟩ as h and i.
  const h = /(?:^|=\s*|Mon\s*)h(?=[^=i]*$)/.exec(list);
  if (!h || whole[bar] !== "|" || !whole.endsWith("i")) return undefined;
  onDoubt?.({ kind: "angles", text: "h…i" });
  return { start: start + h.index + h[0].length, end: end - 1 };
}

function kindOf(word: string | undefined): Kind | undefined {
  return KINDS.find(([, pattern]) => pattern.test(word ?? ""))?.[0];
}

/** Reads what stands before the brackets, at `place`: a label, a name, words, and `Mon` or the like. */
function kindBefore(head: string, place: number, onDoubt: OnDoubt, after?: Kind): Kind | undefined {
  const word = /(?<!\p{L})(\p{L}+)[\s}]*$/u.exec(head);
  const kind = kindOf(word?.[1]);
  const rest = head.slice(0, kind && word?.index).replace(/(?<![\s{("'“‘`])[\s{("'“‘`]+$/, "");
  if (/[|=]/.test(rest.replace(/^[^|]*=$/, ""))) throw new InputError(SECOND_RELATION, place);
  if (/\S\s*[*/+]$/.test(rest)) throw new InputError(quote(rest) + OUTSIDE, place);
  // Any name but a monoid's may be all that says "group".
  const isMonoid = (kind ?? after) !== undefined || MONOID_NAME.test(rest.normalize("NFKC"));
  const isName = isMonoid && NAME.test(rest) && !/group|inverse|algebra/i.test(rest);
  if (rest !== "" && !isName && !isLettering(rest)) onDoubt?.({ kind: "outside", text: rest });
  return kind ?? after;
}

/** Reads what stands after the brackets, at `place`. As in ⟨…⟩⁺, a mark may say what they present. */
function kindAfter(tail: string, place: number, onDoubt: OnDoubt): Kind | undefined {
  if (tail === "") return undefined;
  const mark = /^\s*(?:\^\s*\+|\^\{\s*\+\s*\}|[+⁺](?!\s*<))|^[_^]?\{?\s*(\p{L}+)\s*\}?/u.exec(tail);
  const kind = mark ? kindOf(/^\s/.test(tail) && mark[1] ? "" : (mark[1] ?? "mon")) : undefined;
  const rest = tail.slice(kind && mark?.[0].length).replace(/^[\s,.;:)}"”`]+/, "");
  // A name may follow, as in ⟨…⟩ = B.
  const at = place + tail.length - rest.length;
  const sign = rest.search(/(?!^=\s*\p{Lu})[=|]/u);
  if (sign >= 0) throw new InputError(SECOND_RELATION, at + sign);
  if (/^[*/+^>]/.test(rest)) throw new InputError(quote(rest) + OUTSIDE, at);
  if (rest !== "" && !isLettering(rest)) onDoubt?.({ kind: "outside", text: rest });
  return kind;
}

/** A relation without brackets round it, perhaps after a list of generators. */
function readBare(text: string, whole: Span, onDoubt: OnDoubt): Frame {
  let span = whole;
  const rest = (): string => text.slice(span.start, span.end);
  const skip = (length: number): void => {
    span = trimmed(text, { start: span.start + length, end: span.end });
  };
  skip(BARE_NAME.exec(rest())?.[0].length ?? 0);

  const [prefix, word] = /^(\p{Lu}\p{Ll}+)(?::?\s+(?=[^\s=|:,])|(?=\([^()]*=))/u.exec(rest()) ?? [];
  const kind = prefix && !rest().includes(word, 1) ? kindOf(word) : undefined;
  if (kind) skip(prefix?.length ?? 0);

  let bar = rest().search(/[|=]|:(?!=)/);
  if (rest()[bar] === "=") bar = -1;
  if (rest()[bar] === ":" && isTitle(rest().slice(0, bar), rest().slice(bar + 1))) {
    onDoubt?.({ kind: "remark", text: rest().slice(0, bar + 1) });
    skip(bar + 1);
    bar = -1;
  }
  if (bar < 0) span = withoutRemarks(text, span, onDoubt);
  refuseTex(text, span.start, span.end);
  const plain = text.replace(":=", " =");
  return splitAt(bar, { text: plain, ...span, kind: kind ?? "monoid", isEnclosed: false });
}

/** Whether what stands before a colon cannot be the list of the relation's generators. */
function isTitle(head: string, relation: string): boolean {
  const names = lettersIn(head) ?? head.split(/[\s,;{}]+/).filter(Boolean);
  const runs = relation.match(/\p{L}+/gu) ?? [];
  if (!relation.includes("=") || runs.length === 0 || names.length > 40) return false;
  if (names.length === 1 && [...names[0]].length === 1) return !spells(names, runs[0] ?? "");
  const stems = names.map((name) => name.replace(/[_.\d₀-₉]/g, ""));
  const isSentence = names.length > 2 && !head.includes(",") && stems.some((x) => x.length > 2);
  const isUsed = (stem: string): boolean => stem !== "" && relation.includes(stem);
  return !stems.some((stem) => isUsed(stem) && !(isSentence && stem === "a"));
}
