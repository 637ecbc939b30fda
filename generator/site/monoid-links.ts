import { pageSlug } from "./slug.ts";

/**
 * Pages link to any monoid as `/m/<label>/`, whatever the catalogue. This sends each such link to
 * the monoid's folder if it has one, and otherwise to Lookup. On a lean site, a link to one of the
 * folder's files is sent to the page's list of them.
 */
export function resolveMonoidLinks(
  html: string,
  base: string,
  hasPage: (label: string) => boolean,
  lean = false,
): string {
  const link = /(<a\s(?:[^<>]*\s)?href=")([^"]*\/)m\/(\w+-\w+(?:-\d+)?)\/([^"]*)"/g;
  return html.replace(link, (whole, start: string, root: string, label: string, rest: string) => {
    if (root !== base) return whole;
    if (!hasPage(label)) return `${start}${base}${lookupPath(label, rest)}"`;
    const isMissing = lean && /^(?!index\.html)[^?#]/.test(rest);
    return `${start}${base}m/${pageSlug(label)}/${isMissing ? "#downloads" : rest}"`;
  });
}

function lookupPath(label: string, rest: string): string {
  return `lookup/?p=${label}${rest.replace(/^[^?#]*/, "").replace(/^\?/, "&amp;")}`;
}
