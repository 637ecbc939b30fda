/** A place in one of the papers. `paper` is a key of the bibliography. */
export interface Source {
  readonly paper: Paper;
  readonly place: string;
}

/** The papers from which the named monoids are taken, and their authors. */
export const PAPERS = {
  "nyberg-brodda-2021": "Nyberg-Brodda",
  "cirpons-mitchell-smith-2025": "Cirpons, Mitchell and Smith",
  "cain-pfeiffer-2016": "Cain and Pfeiffer",
  "chouraqui-2009": "Chouraqui",
  "mikhaylova-2016": "Mikhaylova",
};

export type Paper = keyof typeof PAPERS;

/** What one line of a catalogue says about a monoid. Its name and note are plain text. */
export interface Mention {
  /** As the line writes it. The note speaks of these letters, which need not be the label's. */
  readonly presentation: string;
  readonly name?: string;
  readonly note?: string;
  readonly source?: Source;
}

/** A monoid of a catalogue, with all that is said about it. */
export interface CatalogueEntry {
  readonly label: string;
  readonly names: readonly string[];
  readonly mentions: readonly Mention[];
}

/** The entry made of these mentions, with repeats left out. */
export function entryOf(label: string, all: readonly Mention[]): CatalogueEntry {
  const mentions = [...new Map(all.map((mention) => [JSON.stringify(mention), mention])).values()];
  const names = [...new Set(mentions.flatMap(({ name }) => name ?? []))];
  return { label, names, mentions };
}

/** Whether one of the papers speaks of the monoid. */
export function isFromLiterature(mentions: readonly Mention[]): boolean {
  return mentions.some(({ source }) => source !== undefined);
}
