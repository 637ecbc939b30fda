import { stableHash } from "../ranges/hash.ts";

/** File systems allow 255 bytes in a name, and a suffix may follow. */
const LONGEST_SLUG = 200;

/** The name of a label's folder: the label itself or, if that is too long, its start and a hash. */
export function pageSlug(label: string): string {
  if (label.length <= LONGEST_SLUG) return label;
  const hash = [1, 2, 3].map((n) => stableHash(`${n}/${label}/${n}`, 2 ** 32).toString(36));
  return `${label.slice(0, 100)}--${hash.join("")}`;
}
