import { PAPERS, type Mention } from "../../catalogue/entry.ts";
import { parsePresentation } from "../../engine/notation/parse.ts";
import type { Presentation } from "../../engine/kernel/words/presentation.ts";
import { showPresentation } from "../../engine/kernel/words/display.ts";
import type { Entry } from "../entry.ts";
import { cite } from "../links.ts";
import { plainText } from "../markup.ts";
import type { Section } from "../section.ts";
import { presented } from "../tex.ts";

/** What the catalogue and the literature say about the monoid. */
export function notes({ presentation, mentions }: Entry): Section | undefined {
  const noted = mentions.filter(({ note, source }) => note || source);
  if (noted.length === 0) return undefined;
  return {
    title: "Notes",
    blocks: noted.map((mention) => paragraph(mention, presentation)),
    keywords: noted.flatMap(({ note }) => note ?? []),
  };
}

function paragraph({ presentation, note, source }: Mention, own: Presentation): string {
  const written = parsePresentation(presentation);
  const isOwn = showPresentation(written) === showPresentation(own);
  const spelling = isOwn ? "" : `Written ${presented(written)}. `;
  const citation =
    source && cite(source.paper, `${PAPERS[source.paper]}, ${plainText(source.place)}`);
  const reference = citation && (note ? ` (${citation})` : `See ${citation}.`);
  return spelling + plainText(note ?? "") + (reference ?? "");
}
