import { METHODS } from "../reports/methods.ts";
import type { CatalogueEntry, Mention } from "../catalogue/entry.ts";
import { isEffective, type Method } from "../engine/kernel/certificate/format.ts";
import { showPresentation } from "../engine/kernel/words/display.ts";
import { parsePresentation } from "../engine/notation/parse.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import type { Download } from "./downloads.ts";
import { compileEntry, type Entry, type EntryOptions } from "./entry.ts";
import { CITATION_FILE, SOURCE_FILE } from "./file-names.ts";
import { isomorphism } from "./isomorphism.ts";
import { compactJson, component, joinBlocks, plainText } from "./markup.ts";
import { relatedMonoids, type Related } from "./related.ts";
import type { SectionWriter } from "./section.ts";
import { adianAlgorithm } from "./sections/adian.ts";
import { certificate } from "./sections/certificate.ts";
import { head } from "./sections/head.ts";
import { normalForms } from "./sections/normal-forms.ts";
import { notes } from "./sections/notes.ts";
import { structure } from "./sections/structure.ts";
import { tryIt } from "./sections/try-it.ts";
import { why } from "./sections/why.ts";
import { statedProperties, type SidebarLine } from "./sidebar.ts";
import type { Value } from "../properties/column.ts";
import type { Passage } from "./passages.ts";

const essay: SectionWriter = () => ({ title: "Essay", blocks: [component("Essay")] });

/** The sections of a page, in order. */
const SECTIONS: readonly SectionWriter[] = [
  tryIt,
  essay,
  notes,
  why,
  normalForms,
  adianAlgorithm,
  structure,
  certificate,
  () => ({ title: "Downloads", blocks: [component("Downloads")] }),
];

const LONGEST_TITLE = 120;
const FRONTMATTER_WIDTH = 100;

const SOURCE = { name: SOURCE_FILE, subject: "This page", format: "MDX" };

/** A catalogue's entry, and the labels on either side of it. */
export interface PageItem extends CatalogueEntry {
  /** The monoid in a reader's own letters and direction; by default as the label spells it. */
  readonly presentation?: Presentation;
  readonly hasEssay?: true;
  readonly previous?: string;
  readonly next?: string;
}

/** What stands round the prose of a page. Every string is plain text. */
export interface Frontmatter {
  readonly title: string;
  readonly description: string;
  readonly label: string;
  readonly presentation: Presentation;
  /** What the catalogue says of the monoid, which Lookup repeats in a reader's own letters. */
  readonly mentions?: readonly Mention[];
  readonly hasEssay?: true;
  readonly properties: readonly SidebarLine[];
  readonly downloads: readonly Omit<Download, "text">[];
  readonly related: readonly Related[];
  readonly previous?: string;
  readonly next?: string;
  readonly bibtex?: string;
}

/** What lists and the search index keep of a page. */
export interface PageRecord {
  readonly title: string;
  readonly text: string;
  readonly essay?: readonly Passage[];
  /** Its row of the table. */
  readonly row: Readonly<Record<string, Value>>;
  readonly names: readonly string[];
  readonly method: Method | "unsolved";
  readonly effective: boolean;
}

export interface Page {
  readonly label: string;
  readonly frontmatter: Frontmatter;
  /** The whole file, front matter included. It is offered as `SOURCE_FILE`, beside `files`. */
  readonly mdx: string;
  readonly files: readonly Pick<Download, "name" | "text">[];
  readonly record: PageRecord;
  /** The least effort that searches further than has been tried. */
  readonly nextEffort: number;
}

/** Settles a monoid and writes its page. The same arguments give the same page. */
export async function writePage(item: PageItem, options?: EntryOptions): Promise<Page> {
  const presentation = item.presentation ?? parsePresentation(item.label);
  const entry = await compileEntry({ ...item, presentation }, options);
  const writers = SECTIONS.filter((write) => write !== essay || item.hasEssay);
  const sections = writers.flatMap((write) => write(entry) ?? []);
  const { sidebar, row } = statedProperties(entry);
  const about = isomorphism(entry);
  const keywords = [about, ...sections].flatMap((section) => section.keywords ?? []);
  // The citation stays last, beside the page's source.
  const offered = entry.downloads.toSpliced(
    entry.downloads.findIndex(({ name }) => name === CITATION_FILE),
    0,
    ...sections.flatMap((section) => section.downloads ?? []),
  );
  const record = recordOf(entry, row, keywords);

  const frontmatter: Frontmatter = {
    title: [record.title, ...entry.names.slice(0, 1)].join(", "),
    description: describe(record),
    label: entry.label,
    presentation,
    mentions: item.mentions.length > 0 ? item.mentions : undefined,
    hasEssay: item.hasEssay,
    properties: sidebar,
    downloads: [...offered, SOURCE].map(({ name, subject, format }) => ({
      name,
      subject,
      format,
    })),
    related: relatedMonoids(presentation),
    previous: item.previous,
    next: item.next,
    bibtex: entry.downloads.find(({ name }) => name === CITATION_FILE)?.text,
  };
  const body = sections.flatMap(({ title, blocks }) => [`## ${plainText(title)}`, ...blocks]);
  const mdx = `---\n${compactJson(frontmatter, FRONTMATTER_WIDTH)}\n---\n\n${joinBlocks([...head(entry, about.blocks), ...body])}\n`;
  const files = offered.map(({ name, text }) => ({ name, text }));
  const rounds = entry.tried.map(({ round }) => round);
  const nextEffort = 1 + (rounds.length > 0 ? Math.min(...rounds) : 0);
  return { label: entry.label, frontmatter, mdx, files, record, nextEffort };
}

function recordOf(entry: Entry, row: PageRecord["row"], keywords: string[]): PageRecord {
  const method = entry.certificate?.criterion.kind ?? "unsolved";
  const full = showPresentation(entry.presentation);
  const half = LONGEST_TITLE / 2;
  return {
    title: full.length > LONGEST_TITLE ? `${full.slice(0, half)}…${full.slice(-half)}` : full,
    text: [...entry.names, ...keywords].map((text) => text.replace(/\.?$/, ".")).join(" "),
    row,
    names: entry.names,
    method,
    effective: method !== "unsolved" && isEffective(method),
  };
}

function describe({ title, method }: PageRecord): string {
  const verdict = method === "unsolved" ? "unsolved here" : `decidable (${METHODS[method].title})`;
  return `The word problem of the monoid ${title} is ${verdict}.`;
}
