/** The downloads that a page itself reads or refers to. */
export const CERTIFICATE_FILE = "certificate.json";
export const COMPLETE_SYSTEM_FILE = "complete.json";
export const STRUCTURE_FILE = "structure.json";
export const CITATION_FILE = "cite.bib";
export const SOURCE_FILE = "page.mdx";

const LONGEST_STEM = 60;

/** The name under which a reader's browser saves one of a monoid's files. */
export function savedName(label: string, name: string): string {
  return `${label.slice(0, LONGEST_STEM)}.${name}`;
}
