import distance from "damerau-levenshtein";
import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { checkQuery } from "../../generator/query/evaluate.ts";
import { nearest } from "../../generator/query/nearest.ts";
import { parseQuery, showQuery, termsOf } from "../../generator/query/syntax.ts";
import type { Shown } from "../browse/browse.worker.ts";
import { finder } from "../browse/finder.ts";
import { browseHref, FIRST_VIEW } from "../browse/link.ts";
import { linkTo } from "../browse/monoid-link.ts";
import { siteTable } from "../browse/site-table.ts";
import { element } from "../element.ts";
import { firstKey } from "./may-be-query.ts";

const ROWS_SHOWN = 6;
const MOST_SLIPS = 2;

const status = element("div");
const find = finder(status);

/**
 * The answer to a query, whose first rows follow when they are found. There is none if the first
 * key is nothing like a column's, as in "Theorem: Adian".
 */
export async function answerFromTable(
  text: string,
  isPresentation: boolean,
): Promise<{ content: HTMLElement[]; destination?: string; isMalformed?: true } | undefined> {
  const { columns } = await siteTable();
  const keys = columns.map(({ key }) => key);
  const key = firstKey(text)?.slice(0, 40);
  const slips = key ? distance(key, nearest(key, keys)).steps : 0;
  if (slips > (isPresentation ? 0 : MOST_SLIPS)) return undefined;

  let query;
  try {
    query = parseQuery(text);
    checkQuery(query, columns);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // "Adian: word problem" is a title, and "name: baaba = a" a presentation.
    if (isPresentation || /^[\p{L}\s-]+:\s[\p{L}\s-]+\s\p{L}+$/u.test(text)) return undefined;
    const message = `This query cannot be used: ${error.message}${error.message.endsWith("?") ? "" : "."}`;
    return { content: [element("p", { className: "error" }, message)], isMalformed: true };
  }

  const hasSizes = termsOf(query).some((term) => term.key === "spheres");
  const view = {
    ...FIRST_VIEW,
    query: showQuery(query),
    ...(hasSizes && { columns: "letters,spheres,growth-rate" }),
  };
  const destination = browseHref(view);
  const link = element("a", { href: destination }, element("code", {}, view.query));
  const rows = element("div");
  void find({ ...view, columns: "" }, ROWS_SHOWN).then((shown) => shown && fill(rows, shown));
  return { content: [element("p", {}, "Browse ", link), status, rows], destination };
}

function fill(host: HTMLElement, { range, rows }: Shown): void {
  const items = rows.map((row) => {
    const { href, html } = linkTo(row);
    const name = row.name && element("span", { className: "note" }, ` ${row.name}`);
    return element("li", {}, element("a", { href, innerHTML: html }), name);
  });
  host.append(
    element("p", { className: "note" }, range),
    element("ul", { className: "plain" }, ...items),
  );
}
