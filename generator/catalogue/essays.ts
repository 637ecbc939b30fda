import { existsSync, readdirSync } from "node:fs";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import { parsePresentation } from "../engine/notation/parse.ts";
import { packagePath } from "../runtime/locations.ts";
import { unlessRefused } from "../formats/refusal.ts";

export const ESSAY_FOLDER = "content/monoids/";

/** The path of a monoid's essay, from the package's root. */
export function essayPath(label: string): string {
  return `${ESSAY_FOLDER}${label}.mdx`;
}

/** The labels of the monoids that have an essay. Throws `InputError` if a file is misnamed. */
export function essayLabels(): string[] {
  const folder = packagePath(ESSAY_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  // Editors leave their backups and locks there too.
  return names.filter((name) => /^[^.].*\.mdx?$/i.test(name)).map(labelOfFile);
}

function labelOfFile(name: string): string {
  const refusal = (cause: string): InputError =>
    new InputError(`${ESSAY_FOLDER}${name}:1: an essay is named by its monoid's label; ${cause}`);
  const stem = name.replace(/\.\w+$/, "");
  const label = unlessRefused(() => labelOf(parsePresentation(stem)));
  if (label === undefined) throw refusal(`"${stem}" is not one, as baaba-a is`);
  if (name !== `${label}.mdx`) throw refusal(`rename it ${label}.mdx`);
  return label;
}
