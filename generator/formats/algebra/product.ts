import { letterAt, type Word } from "../../engine/kernel/words/word.ts";
import { writableNames } from "../tpdb/symbol-names.ts";

/** Names that GAP and kbmag read as variables, and that neither reserves. */
export function variableNames(symbols: readonly string[]): string[] {
  return writableNames(symbols, /^[a-z](_?\d+)?$/);
}

/** `word` as GAP and kbmag write it, such as `b*a^2`, or else `identity`. */
export function writeProduct(word: Word, names: readonly string[], identity: string): string {
  const powers = (word.match(/(.)\1*/gs) ?? []).map(
    (run) => names[letterAt(run)] + (run.length > 1 ? `^${run.length}` : ""),
  );
  return powers.join("*") || identity;
}

/** A list of pairs of words, one pair to a line. */
export function writePairs(
  pairs: readonly (readonly [Word, Word])[],
  names: readonly string[],
  identity: string,
  indent = "",
): string {
  const lines = pairs.map(
    (pair) => `${indent}  [${pair.map((word) => writeProduct(word, names, identity)).join(", ")}]`,
  );
  return lines.length === 0 ? "[]" : `[\n${lines.join(",\n")}\n${indent}]`;
}
