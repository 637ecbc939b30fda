import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { entryFor } from "../../generator/store/filing.ts";
import { createStoreWriter } from "../../generator/store/update.ts";
import { solve } from "../../generator/engine/decision/solve.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { scratchFolder } from "../scratch.ts";

/** The entry that a fresh search gives for a presentation. */
export async function searchedEntry(text, seed = "") {
  return entryFor((await solve(parsePresentation(text), { effective: true, seed })).certificate);
}

/** Saves the entries, by default to a new store, and returns its folder. */
export function storeWith(entries, folder = scratchFolder(), onDamaged = () => undefined) {
  const writer = createStoreWriter(folder, onDamaged);
  entries.forEach(writer.add);
  writer.save();
  return folder;
}

/** The text of every file in a folder, by name. */
export function contentsOf(folder) {
  const names = readdirSync(folder).sort();
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}
