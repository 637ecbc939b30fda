import type { Download } from "./downloads.ts";
import type { Entry } from "./entry.ts";
import type { Block } from "./markup.ts";

/** A line of the sidebar, in plain text. */
export interface Property {
  readonly name: string;
  readonly value: string;
  /** The glossary entry that explains the name. */
  readonly term?: string;
  /** Whether built pages can be filtered by it. */
  readonly filter?: boolean;
  /** Leaves it out of the sidebar, so that it is only a filter. */
  readonly sidebar?: false;
}

/** A property that Browse offers but the sidebar leaves out. */
export function filterOnly(name: string, value: string): Property {
  return { name, value, filter: true, sidebar: false };
}

/** A part of a monoid's page, and what it adds to the sidebar, the search index and the downloads. */
export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
  readonly properties?: readonly Property[];
  readonly keywords?: readonly string[];
  readonly downloads?: readonly Download[];
}

/** Writes a section, or nothing if it does not apply to the monoid. */
export type SectionWriter = (entry: Entry) => Section | undefined;
