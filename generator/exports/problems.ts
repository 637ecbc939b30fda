import { rewritingSystemOf } from "../engine/decision/systems/use.ts";
import { generalAdianSystem } from "../engine/kernel/adian/general-system.ts";
import { adianSystem, hasAdianSystem } from "../engine/kernel/adian/system.ts";
import type { RewritingSystem } from "../engine/kernel/rewriting/system.ts";
import { showCompactly } from "../engine/kernel/words/display.ts";
import { parsePresentation } from "../engine/notation/parse.ts";
import { orient } from "../engine/structure/adian/orientation.ts";
import { writeAri } from "../formats/tpdb/ari.ts";
import { familyFolder } from "../formats/tpdb/family.ts";
import { writeSrs } from "../formats/tpdb/srs.ts";
import { factsOf, type FactOptions } from "../properties/facts.ts";
import { counted } from "../reports/count.ts";
import { pageSlug } from "../pages/slug.ts";
import type { Value } from "../properties/column.ts";
import { labelsIn, type Table } from "../table/format.ts";

export interface ProblemOptions extends Pick<FactOptions, "store" | "onDamaged"> {
  readonly format: "srs" | "ari";
  /** By default Adian's system where there is one, and otherwise the complete system. */
  readonly system?: "adian" | "complete";
  readonly onRow?: (done: number) => void;
}

interface Problem {
  readonly system: RewritingSystem;
  readonly title: string;
}

/** The rewriting systems of `rows`, laid out as a family of the Termination Problems Data Base. */
export async function* problemFiles(
  table: Table,
  rows: Uint32Array,
  options: ProblemOptions,
): AsyncGenerator<[path: string, text: string]> {
  const { format, system } = options;
  const labels = await labelsIn(table);
  const rules = await table.cells("rules");
  const folder = familyFolder(new Date().getFullYear());
  for (const [done, row] of rows.entries()) {
    const label = labels[row];
    const problem =
      (system === "complete" ? undefined : adianProblem(label)) ??
      (system === "adian"
        ? undefined
        : await completeProblem(label, rules.values[rules.codes[row]], options));
    const name = `${pageSlug(label).replaceAll("-", "_")}.${format}`;
    if (problem) {
      const write = { srs: writeSrs, ari: writeAri }[format];
      yield [`${folder}/${name}`, write(problem.system, problem.title)];
    }
    options.onRow?.(done + 1);
  }
}

/** How many of the rows have a file, and why the others do not. */
export function describeProblems(
  files: number,
  rows: number,
  system: ProblemOptions["system"],
): string {
  const written = counted(files, "system");
  if (files === rows) return written;
  const lacks = {
    adian: "no Adian system",
    complete: "no known complete system",
    either: "neither an Adian system nor a known complete one",
  }[system ?? "either"];
  return `${written}, leaving out ${counted(rows - files, "presentation")} with ${lacks}`;
}

function adianProblem(label: string): Problem | undefined {
  const oriented = orient(parsePresentation(label))?.oriented;
  if (!oriented) return undefined;
  const { generators, lhs, rhs } = oriented;
  const system = hasAdianSystem(oriented)
    ? adianSystem(oriented)
    : generalAdianSystem(generators, [[lhs, rhs]]);
  return { system, title: `Adian's system for ${showCompactly(oriented)}` };
}

/** The system of the monoid's page, which has `rules` rules. It is found and checked again. */
async function completeProblem(
  label: string,
  rules: Value,
  { store, onDamaged }: ProblemOptions,
): Promise<Problem | undefined> {
  if (rules === null) return undefined;
  const presentation = parsePresentation(label);
  const search = async (thorough: boolean): Promise<RewritingSystem | undefined> => {
    const { completeSystem } = await factsOf(presentation, { store, onDamaged, thorough });
    return completeSystem && rewritingSystemOf(presentation, completeSystem);
  };
  // A monoid from the literature has had a longer search.
  const quick = await search(false);
  const system = quick?.rules.length === rules ? quick : ((await search(true)) ?? quick);
  const title = `A complete system for ${showCompactly(presentation)}`;
  return system && { system, title };
}
