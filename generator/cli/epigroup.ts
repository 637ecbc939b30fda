import { atRow, type RowShape } from "../reading/row.ts";
import { readRows } from "../reading/rows.ts";
import { decideIdentity, type IdentityVerdict } from "../engine/structure/epigroups/identity.ts";
import { parseIdentity } from "../engine/structure/epigroups/parse.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { notesOn, printNote } from "../runtime/notes.ts";
import { writeLine } from "../runtime/output.ts";
import { startProgress } from "../runtime/progress.ts";
import { openTextFile } from "../runtime/text-file.ts";
import { MonoidsCommand } from "./command.ts";

interface Options {
  readonly file?: string;
  readonly json?: boolean;
  readonly refute: boolean;
}

const IDENTITIES: RowShape = { columns: ["identity"], read: parseIdentity };

export const command = new MonoidsCommand("epigroup")
  .description(
    "Decide whether an identity holds in all epigroups, or equally in all finite semigroups. " +
      "An exponent is a whole number, w, w+q or w-q, and x' is the pseudoinverse x^(w-1).",
  )
  .argument("[identity]", `such as "(x y)^w x = x (y x)^w"`)
  .option("--file <file>", "decide an identity on each line of a file (- for standard input)")
  .option("--json", "print a line of JSON for each identity")
  .option("--no-refute", "do not search for a finite semigroup in which an identity fails")
  .examples(
    `monoids epigroup "(x y)^(w-1) x = x (y x)^(w-1)"`,
    `monoids epigroup "(x y)^ω = x^ω y^ω" --json`,
    "monoids epigroup --file identities.txt",
  )
  .action(run);

async function run(identity: string | undefined, options: Options): Promise<void> {
  function answer(text: string): string {
    const verdict = decideIdentity(text, options);
    return options.json ? JSON.stringify({ identity: text.trim(), ...verdict }) : describe(verdict);
  }
  if (identity !== undefined && options.file === undefined) return writeLine(answer(identity));
  if (identity !== undefined || options.file === undefined) {
    throw new InputError("give either an identity or --file");
  }

  // A malformed line is reported before anything is printed.
  const file = await openTextFile(options.file);
  let total = 0;
  for await (const row of readRows(file, IDENTITIES, notesOn(file))) {
    atRow(file, row, undefined, () => parseIdentity(row.cells.identity ?? ""));
    total++;
  }
  if (total === 0) printNote(`${file.name} has no identity`);
  const progress = startProgress("Deciding", total);
  try {
    for await (const row of readRows(file, IDENTITIES)) {
      await writeLine(atRow(file, row, undefined, () => answer(row.cells.identity ?? "")));
      progress.advance();
    }
  } finally {
    progress.finish();
  }
}

function describe({ holds, normalForms: [left, right], refutation }: IdentityVerdict): string {
  if (holds) return `holds (both sides have the normal form ${left})`;
  const verdict = `fails (the normal forms are ${left} and ${right})`;
  if (!refutation) return verdict;
  const { table, values, lhs, rhs } = refutation;
  const choice = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  return `${verdict} in the semigroup with the table ${JSON.stringify(table)}, where ${choice.join(", ")} gives ${lhs} ≠ ${rhs}`;
}
