import { graphEdge } from "../../engine/structure/cancellation.ts";
import type { Properties } from "../../engine/structure/properties.ts";
import { kindOfUnits } from "../../engine/structure/units.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { nameSmallOverlap, type Notation, type Row } from "../../reports/structure/reasons.ts";
import {
  showGroupWord,
  syllables,
  type GroupWord,
} from "../../engine/decision/groups/free-group.ts";
import type { Structure } from "../../reports/structure/report.ts";
import { article, cite, isLinkable, term } from "../links.ts";
import { component, joinBlocks, listOf, type Block } from "../markup.ts";
import { filterOnly, type Property } from "../section.ts";
import { hasLongName, math, nameTex, seriesTex, wordTex } from "../tex.ts";

const MOST_SYLLABLES = 40;
/** Stronger small overlap conditions share one value of the filter. */
const MOST_PIECES = 4;

/** Sentences as MDX. */
export function pageNotation({ generators }: Presentation): Notation {
  return {
    word: (word) => wordTex(word, generators),
    formula: (text) => math(text.replaceAll("·", "\\cdot")),
    cite,
  };
}

/** The answers that most one-relation monoids give, by row, and how the folded line puts them. */
const ROUTINE: Partial<Record<string, string>> = {
  "Finite: no": "infinite",
  "Group: no": "not a group",
  "Embeds in a group: no": "not embeddable in a group",
  "Group of units: trivial": "no unit but 1",
  "Idempotents: no": "no idempotent but 1",
  "Torsion: no": "no torsion",
  "Satisfies an identity: no": "satisfies no identity",
  "Small overlap class: none": "no small overlap condition",
  "Small overlap class: C(1)": "only C(1)",
  "Small overlap class: C(2)": "only C(2)",
};

/** The rows that tell this monoid from others, then one line that unfolds into the rest. */
export function propertyBlocks(rows: readonly Row[]): Block[] {
  const keyOf = ({ title, answer }: Row): string => `${title}: ${answer}`;
  const unknown = rows.filter(({ answer }) => answer === "unknown");
  const folded = rows.filter((row) => ROUTINE[keyOf(row)] ?? unknown.includes(row));
  const keys = folded.map(keyOf);
  const routine = Object.entries(ROUTINE).flatMap(([key, text]) =>
    keys.includes(key) ? text : [],
  );
  const sentences = [
    routine.length > 0 && `Also: ${routine.join(", ")}.`,
    unknown.length > 0 && `Not known: ${listOf(unknown.map(({ title }) => title.toLowerCase()))}.`,
  ];
  const summary = sentences.filter(Boolean).join(" ");
  const source = `Most of these properties can be ${article("structure", "read off the relation")}.`;
  return [
    rowList(rows.filter((row) => !folded.includes(row))),
    folded.length > 0 && component("Details", { summary }, joinBlocks([rowList(folded), source])),
  ];
}

/** The rows as a list, which the style sheet sets in two columns. */
function rowList(rows: readonly Row[]): string {
  const items = rows.map(
    ({ title, term: slug, answer, reason }) =>
      `- ${term(slug, title)} **${answer[0].toUpperCase()}${answer.slice(1)}.** ${reason}`,
  );
  return component("Facts", {}, items.join("\n"));
}

/** The left and right graphs, unless a side is empty. */
export function sideGraphs(presentation: Presentation): Block {
  return graphEdge(presentation, "left") && component("SideGraphs");
}

/** The special inverse monoid that holds the monoid, if there is one. */
export function inverseMonoidRow({ presentation, properties }: Structure): Row[] {
  const { generators } = presentation;
  if (!properties.inverseRelator) return [];
  const relator = groupWordTex(properties.inverseRelator, generators);
  const tex = `\\langle ${seriesTex(generators.map(nameTex), ", ")} \\mid ${relator} = 1 \\rangle`;
  const source = cite("ivanov-margolis-meakin-2001", "Ivanov, Margolis and Meakin");
  const query = encodeURIComponent(
    `<${generators.join(", ")} | ${showGroupWord(properties.inverseRelator, generators)} = 1>`,
  );
  const tool = `[Explore that monoid](/tools/inverse/${isLinkable(query) ? `?p=${query}` : ""}).`;
  const reason = `It lies in Inv${math(tex)} (${source}). ${tool}`;
  return [{ title: "In a special inverse monoid", term: "inverse-monoid", answer: "yes", reason }];
}

/** The few properties that the sidebar shows, and a filter for every property. */
export function listedProperties(
  { properties, growthType }: Structure,
  rows: readonly Row[],
): Property[] {
  const { units, fewestPieces } = properties;
  const isStrong = (fewestPieces?.length ?? Infinity) >= MOST_PIECES;
  const overlap = isStrong ? `C(${MOST_PIECES}) or stronger` : nameSmallOverlap(fewestPieces);
  const answers = rows.filter(({ answer }) => /^(yes|no|unknown)$/.test(answer));
  return [
    { name: "Cancellative", value: cancellative(properties), term: "cancellative" },
    { name: "Group of units", value: kindOfUnits(units), term: "unit", filter: true },
    { name: "Growth", value: growthType, term: "growth", filter: true },
    filterOnly("Small overlap class", overlap),
    ...answers.map(({ title, answer }) => filterOnly(title, answer)),
  ];
}

function cancellative({ leftCancellative, rightCancellative }: Properties): string {
  if (leftCancellative.value) return rightCancellative.value ? "yes" : "on the left";
  return rightCancellative.value ? "on the right" : "on neither side";
}

function groupWordTex(word: GroupWord, names: readonly string[]): string {
  const factors = syllables(word).map(
    ([x, exponent]) => nameTex(names[x]) + (exponent === 1 ? "" : `^{${exponent}}`),
  );
  const shown =
    factors.length > MOST_SYLLABLES
      ? [...factors.slice(0, 12), " \\cdots ", ...factors.slice(-12)]
      : factors;
  return shown.join(hasLongName(names) ? "\\," : "");
}
