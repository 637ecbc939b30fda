import { pageSlug } from "../generator/site/slug.ts";
import { METHODS, REDUCTIONS } from "../generator/pages/methods.ts";

const ARTICLES = { ...METHODS, ...REDUCTIONS };

/** `path`, which starts with a slash, under the base path that the site is built for. */
export function href(path: string): string {
  return (import.meta.env?.BASE_URL ?? "/") + path.slice(1);
}

/** The Lookup page for a presentation in any notation. */
export function lookupHref(text: string): string {
  return href(`/lookup/?p=${encodeURIComponent(text)}`);
}

/** A monoid's permanent address. The build, or else the 404 page, turns it to Lookup if need be. */
export function monoidHref(label: string): string {
  return href(`/m/${label}/`);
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
