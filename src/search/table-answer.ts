import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { checkQuery } from "../../generator/query/evaluate.ts";
import { isLikeKey } from "../../generator/query/read.ts";
import { parseQuery, showQuery, termsOf } from "../../generator/query/syntax.ts";
import type { Shown } from "../browse/browse.worker.ts";
import { finder } from "../browse/finder.ts";
import { browseHref, FIRST_VIEW, type View } from "../browse/link.ts";
import { linkTo, noteOn } from "../browse/monoid-link.ts";
import { rangeSentence } from "../browse/range.ts";
import { siteTable } from "../browse/site-table.ts";
import { element } from "../element.ts";
import { firstKey } from "./may-be-query.ts";

const ROWS_SHOWN = 6;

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
  const key = firstKey(text);
  if (key && !isLikeKey(key, columns, isPresentation ? 0 : undefined)) return undefined;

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
  void find({ ...view, columns: "" }, ROWS_SHOWN).then((shown) => shown && fill(rows, shown, view));
  return { content: [element("p", {}, "Browse ", link), status, rows], destination };
}

function fill(host: HTMLElement, { range, rows }: Shown, view: View): void {
  const items = rows.map((row) => {
    const { href, html } = linkTo(row);
    const name = row.name && element("span", { className: "note" }, ` ${noteOn(row)}`);
    return element("li", {}, element("a", { href, innerHTML: html }), name);
  });
  host.append(
    element("p", { className: "note" }, ...rangeSentence(range, view)),
    element("ul", { className: "plain" }, ...items),
  );
}
