import { spelledBy } from "../catalogue/spelling.ts";
import { HYPOTHESES, type Theorem } from "../engine/kernel/criteria/hypotheses.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { isSelfOverlapFree } from "../engine/kernel/words/word.ts";
import type { Column } from "../properties/column.ts";
import { METHODS } from "../reports/methods.ts";
import { codesFor, labelsIn, lazyTable, type Cells, type Table } from "../table/format.ts";

/** A test of how a relation is spelt. It says nothing of the monoid, and is quick to repeat. */
interface Derived extends Column {
  compute(presentation: Presentation): boolean | number;
}

const THEOREMS: Theorem[] = [
  "equal-length",
  "oganesian-torsion",
  "oganesian-count",
  "watier-1996",
  "watier-1997",
];

const DERIVED: readonly Derived[] = [
  {
    key: "left",
    title: "Left side",
    description: "The letters on the label’s left side.",
    type: "integer",
    compute: ({ lhs }) => lhs.length,
  },
  {
    key: "right",
    title: "Right side",
    description: "The letters on the label’s right side.",
    type: "integer",
    compute: ({ rhs }) => rhs.length,
  },
  {
    key: "monadic",
    title: "Shape bua = a",
    description: "Whether its label is bua = a.",
    type: "boolean",
    compute: ({ lhs, rhs }) => rhs === "a" && lhs[0] === "b" && lhs.endsWith("a"),
  },
  {
    key: "factor",
    title: "One side is a factor of the other",
    description: "Whether one side occurs in the other.",
    type: "boolean",
    compute: ({ lhs, rhs }) => lhs.includes(rhs) || rhs.includes(lhs),
  },
  {
    key: "self-overlap-free",
    title: "Left side is self-overlap free",
    description: "Whether no proper prefix of the label’s left side is a suffix of it.",
    type: "boolean",
    compute: ({ lhs }) => isSelfOverlapFree(lhs),
  },
  ...THEOREMS.map((key): Derived => ({
    key,
    title: METHODS[key].title,
    description: "Whether its label itself meets this criterion, whatever its method.",
    type: "boolean",
    compute: HYPOTHESES[key],
  })),
];

/** `table` with the columns that are not stored, but worked out from the labels on first use. */
export function withDerivedColumns(table: Table): Table {
  const columns = DERIVED.map(({ key, title, description, type }) => ({
    ...{ key, title, description, type },
  }));
  return lazyTable({ ...table, columns: [...table.columns, ...columns] }, async ({ key }) => {
    const derived = DERIVED.find((column) => column.key === key);
    return derived ? cellsFrom(await labelsIn(table), derived) : table.cells(key);
  });
}

function cellsFrom(labels: readonly string[], { type, compute }: Derived): Cells {
  const numbers = labels.map((label) => Number(compute(spelledBy(label))));
  const most = numbers.reduce((x, y) => Math.max(x, y), 1);
  const known = type === "boolean" ? [false, true] : Array(most + 1).keys();
  const codes = codesFor(most + 2, labels.length);
  numbers.forEach((number, row) => (codes[row] = number + 1));
  return { values: [null, ...known], codes };
}
