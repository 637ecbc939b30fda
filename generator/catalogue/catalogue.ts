import { existsSync, readFileSync } from "node:fs";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { readListings } from "./listings.ts";
import { packagePath } from "../runtime/locations.ts";
import { openTextFile, textFileOf, type TextFile } from "../runtime/text-file.ts";
import { cachedCensus } from "../census/cache.ts";
import { labelsWithoutSystem } from "../census/result.ts";
import type { CensusOptions } from "../census/run.ts";
import { entryOf, type CatalogueEntry, type Mention } from "./entry.ts";
import { censusLabels, compareLabels, labelsByLength } from "../ranges/enumerations.ts";
import { essayLabels } from "./essays.ts";
import { readSummary } from "../census/frontier/summary.ts";
import { rangeOf } from "../ranges/ranges.ts";

/** A list of monoids. */
export interface Catalogue {
  /** Distinct, in reading order. */
  readonly labels: readonly string[];
  has(label: string): boolean;
  entry(label: string): CatalogueEntry;
}

const NAMED = packagePath("content", "named-monoids.tsv");

type Mentions = Map<string, Mention[] | undefined>;

/** The catalogue with this name, or else the one in this file. Throws `InputError`. */
export async function loadCatalogue(name: string, options: CensusOptions = {}): Promise<Catalogue> {
  const named = await readMentions(textFileOf(readFileSync(NAMED, "utf8"), NAMED), 1);
  const enumerated = await enumerate(name, [...named.keys()], options);
  if (!enumerated && /^[\w:]+$/.test(name) && !existsSync(name)) {
    const names = "default, census, named, census:N, shapes:N, sides:N and length:N";
    throw new InputError(
      `"${name}" is neither a file nor a catalogue; the catalogues are ${names}`,
    );
  }
  const own = enumerated ? undefined : await readMentions(await openTextFile(name), options.jobs);
  const labels = enumerated ?? [...(own?.keys() ?? [])];
  let members: { has(label: string): boolean } | undefined = own;
  return {
    labels,
    has: (label) => (members ??= new Set(labels)).has(label),
    entry: (label) => entryOf(label, [...(own?.get(label) ?? []), ...(named.get(label) ?? [])]),
  };
}

async function enumerate(
  name: string,
  named: string[],
  options: CensusOptions,
): Promise<string[] | undefined> {
  if (name === "named") return named;
  if (name === "census") return [...censusLabels()];
  if (name === "default") {
    const withoutSystem = labelsWithoutSystem(await cachedCensus(options));
    const holdouts = readSummary(options.store)?.holdouts ?? [];
    const labels = [
      ...named,
      ...essayLabels(),
      ...labelsByLength(10),
      ...withoutSystem,
      ...holdouts,
    ];
    return [...new Set(labels)].sort(compareLabels);
  }
  const range = rangeOf(name);
  return range && [...range];
}

/** Every label in a file, with those of its lines that say something about it. */
async function readMentions(file: TextFile, jobs?: number): Promise<Mentions> {
  const mentions: Mentions = new Map();
  for await (const { label, mention } of readListings(file, jobs)) {
    let list = mentions.get(label);
    if (mention.name ?? mention.note ?? mention.source) (list ??= []).push(mention);
    mentions.set(label, list);
  }
  return mentions;
}
