/** The text of a comment for each of `symbols` that a file spells differently, as `names` has it. */
export function renamings(symbols: readonly string[], names: readonly string[]): string[] {
  return symbols.flatMap((symbol, i) =>
    symbol === names[i] ? [] : `Renamed: ${names[i]} stands for ${JSON.stringify(symbol)}`,
  );
}
