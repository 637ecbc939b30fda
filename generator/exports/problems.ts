import { settle, type SystemOptions } from "../engine/decision/systems/own.ts";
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
import { counted } from "../reports/count.ts";
import { pageSlug } from "../pages/slug.ts";
import { labelsIn, type Table } from "../table/format.ts";

export interface ProblemOptions extends Pick<SystemOptions, "stored" | "onDamaged"> {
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
  const write = { srs: writeSrs, ari: writeAri }[format];
  const folder = familyFolder(new Date().getFullYear());
  for (const [done, row] of rows.entries()) {
    const label = labels[row];
    let problem = system === "complete" ? undefined : adianProblem(label);
    if (system !== "adian" && rules.codes[row] > 0)
      problem ??= await completeProblem(label, options);
    const name = `${pageSlug(label).replaceAll("-", "_")}.${format}`;
    if (problem) yield [`${folder}/${name}`, write(problem.system, problem.title)];
    options.onRow?.(done + 1);
  }
}

/** How many of the rows have a file, and why the others do not. */
export function describeProblems(files: number, rows: number, system?: string): string {
  const lacks = [
    system !== "complete" && "no Adian system",
    system !== "adian" && "no known complete system",
  ];
  const rest = `, leaving out ${counted(rows - files, "presentation")} with ${lacks.filter(Boolean).join(" and ")}`;
  return counted(files, "system") + (files < rows ? rest : "");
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

/** The monoid's complete system, which is found and checked again. */
async function completeProblem(
  label: string,
  options: SystemOptions,
): Promise<Problem | undefined> {
  const presentation = parsePresentation(label);
  const { completeSystem } = await settle(presentation, { ...options, patience: "moderate" });
  const title = `A complete system for ${showCompactly(presentation)}`;
  return completeSystem && { system: rewritingSystemOf(presentation, completeSystem), title };
}
