import { pageSlug } from "../generator/pages/slug.ts";
import { METHODS, REDUCTIONS } from "../generator/reports/methods.ts";

const ARTICLES = { ...METHODS, ...REDUCTIONS };

/** `path`, which starts with a slash, under the base path that the site is built for. */
export function href(path: string): string {
  return (import.meta.env?.BASE_URL ?? "/") + path.slice(1);
}

/** The Lookup page for a presentation in any notation. */
export function lookupHref(text: string): string {
  return href(`/lookup/?p=${encodeURIComponent(text)}`);
}

/** What a link to a monoid depends on. The build knows it, and a browser does not. */
export interface Links {
  hasPage(label: string): boolean;
  readonly lean?: boolean;
}

/**
 * A monoid's page if it has one, and otherwise Lookup. Without `links`, its permanent address, from
 * which the 404 page leads to Lookup if need be.
 */
export function monoidHref(label: string, links?: Links): string {
  if (!links) return href(`/m/${label}/`);
  return links.hasPage(label) ? builtPageHref(label) : lookupHref(label);
}

/** Where a link in MDX should lead. One into a monoid's folder may name a file, query or section. */
export function resolveLink(address: string, links?: Links): string {
  const inside = address.startsWith(href("/m/")) ? address.slice(href("/m/").length) : "";
  const [, label, file, rest] = /^(\w+-\w+(?:-\d+)?)\/([^?#]*)(.*)/.exec(inside) ?? [];
  if (!label || !links) return address;
  if (!links.hasPage(label)) return lookupHref(label) + rest.replace(/^\?/, "&");
  const isMissing = links.lean && file !== "" && file !== "index.html";
  return builtPageHref(label) + (isMissing ? "#downloads" : file + rest);
}

/** Where a monoid's page is, if it is built. A long label's folder has a shorter name. */
export function builtPageHref(label: string): string {
  return monoidHref(pageSlug(label));
}

/** The article on a kind of criterion or reduction. */
export function methodHref(kind: keyof typeof ARTICLES): string {
  if (kind === "unsolved") return href("/unsolved/");
  return href(`/methods/${ARTICLES[kind].slug}/`);
}

/** A glossary entry. */
export function termHref(slug: string): string {
  return href(`/glossary/#${slug}`);
}

/** A bibliography entry. */
export function sourceHref(key: string): string {
  return href(`/bibliography/#${key}`);
}
