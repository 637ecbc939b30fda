import { rewritingSystemOf } from "../../engine/decision/systems/use.ts";
import { hyperbolicFile, HYPERBOLIC_FILE } from "../../formats/hyperbolic/writer.ts";
import { structureReport } from "../../properties/report.ts";
import type { Download } from "../downloads.ts";
import type { Entry } from "../entry.ts";
import { STRUCTURE_FILE } from "../file-names.ts";
import type { Section } from "../section.ts";
import { collatzBlocks } from "../structure/collatz.ts";
import { conjugacy } from "../structure/conjugacy.ts";
import { growthBlocks } from "../structure/growth.ts";
import {
  inverseMonoidRow,
  pageNotation,
  propertyBlocks,
  sideGraphs,
} from "../structure/properties.ts";
import { hyperbolic } from "../../properties/hyperbolic.ts";
import { rowsOf } from "../../properties/list.ts";
import { growthIn } from "../../properties/growth.ts";

/** The monoid's algebraic properties with their reasons, its growth, and conjugacy. */
export function structure(entry: Entry): Section {
  const { presentation, completeSystem } = entry;
  const known = completeSystem && rewritingSystemOf(presentation, completeSystem);
  const whs = hyperbolic.compute(entry) ? hyperbolicFile(presentation, known)?.text : undefined;
  const rows = rowsOf(entry, pageNotation(presentation), "search");
  const { growthType } = growthIn(entry);
  return {
    title: "Structure",
    blocks: [
      sideGraphs(presentation),
      ...propertyBlocks([...rows, ...inverseMonoidRow(entry)]),
      ...growthBlocks(entry),
      conjugacy(entry),
      ...collatzBlocks(presentation),
    ],
    keywords: [
      ...rows.filter(({ value }) => value === true).map(({ title }) => title),
      ...(growthType === "finite" || growthType === "unknown" ? [] : [`${growthType} growth`]),
    ],
    downloads: [
      download(STRUCTURE_FILE, "Report", `${JSON.stringify(structureReport(entry))}\n`),
      ...(whs ? [download(HYPERBOLIC_FILE, "WHS", whs)] : []),
    ],
  };
}

function download(name: string, format: string, text: string): Download {
  return { name, subject: "Structure", format, text };
}
