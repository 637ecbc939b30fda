import { alphabet } from "../../kernel/words/word.ts";
import { EQUALS, TIMES } from "./grammar.ts";
import { structureOfGrammar, type HyperbolicStructure } from "./structure.ts";

/** `table[x][y]` is the number of the product of elements x and y. */
export type MultiplicationTable = readonly (readonly number[])[];

/** Elements x, y and z with (xy)z ≠ x(yz), if there are any. */
export function findNonAssociative(table: MultiplicationTable): number[] | undefined {
  for (const [x, row] of table.entries()) {
    for (const [y, xy] of row.entries()) {
      const z = table[y].findIndex((yz, z) => table[xy][z] !== row[yz]);
      if (z >= 0) return [x, y, z];
    }
  }
  return undefined;
}

/** The structure of a finite semigroup: a letter for each element, a production for each entry. */
export function structureOfTable(
  names: readonly string[],
  table: MultiplicationTable,
): HyperbolicStructure {
  const letters = alphabet(names.length);
  const productions = table.flatMap((row, x) =>
    row.map((z, y) => ({ head: 0, body: [letters[x], TIMES, letters[y], EQUALS, letters[z]] })),
  );
  return structureOfGrammar(names, { nonterminals: ["<entry>"], productions }, [0]);
}
