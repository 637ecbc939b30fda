import distance from "damerau-levenshtein";
import { InputError } from "../engine/kernel/words/input-error.ts";
import type { Column, Value } from "../properties/column.ts";

export const UNKNOWN = "unknown";

/** The column with this key. Throws `InputError`, which names the nearest key. */
export function columnNamed(key: string, columns: readonly Column[]): Column {
  const column = columns.find((other) => other.key === key);
  if (column) return column;
  const owner = columns.find((other) => other.type === "choice" && choicesOf(other).includes(key));
  const keys = columns.map((other) => other.key);
  const meant = owner ? `${owner.key}:${key}` : nearest(key, keys).word;
  throw new InputError(`there is no key "${key}"; did you mean ${meant}?`);
}

/** The values of a boolean or a choice as a query writes them, unknown aside. */
export function choicesOf({ type, values = {}, neverFalse }: Column): string[] {
  if (type === "boolean") return neverFalse ? ["yes"] : ["yes", "no"];
  return Object.keys(values).filter((x) => x !== "null");
}

/** A value as a query writes it. */
export function spell(value: Value): string {
  if (value === null) return UNKNOWN;
  return typeof value === "boolean" ? (value ? "yes" : "no") : `${value}`;
}

/** A value that a query writes as `choice`, in the words of a page. */
export function wordsFor({ values }: Column, choice: string): string {
  return values?.[{ yes: "true", no: "false", [UNKNOWN]: "null" }[choice] ?? choice] ?? choice;
}

export interface SortKey {
  readonly key: string;
  readonly isDescending: boolean;
}

/** The keys in a text such as `-rules,letters`. Throws `InputError`. */
export function readSort(text: string, columns: readonly Column[]): SortKey[] {
  return itemsOf(text).map((item) => ({
    key: columnNamed(item.replace(/^-/, ""), columns).key,
    isDescending: item.startsWith("-"),
  }));
}

/** The columns in a text such as `rules,adian`, without the label. Throws `InputError`. */
export function readColumns(text: string, columns: readonly Column[]): Column[] {
  return itemsOf(text).flatMap((key) => (key === "label" ? [] : columnNamed(key, columns)));
}

function itemsOf(text: string): string[] {
  return [...new Set(text.toLowerCase().match(/[^\s,]+/g))];
}

/** The first of `known` that is fewest slips from the start of `typed`, and how many that is. */
export function nearest(typed: string, known: readonly string[]): { word: string; slips: number } {
  const start = typed.slice(0, 40).toLowerCase();
  const all = known.map((word) => ({ word, slips: distance(start, word).steps }));
  // To leave off a part counts as one slip, or half of one at the end.
  const cost = ({ word, slips }: (typeof all)[number]): number =>
    slips > 0 && start.length > 2 && word.includes(start)
      ? 1 - Number(word.startsWith(start)) / 2
      : slips;
  return all.reduce((best, next) => (cost(next) < cost(best) ? next : best));
}
