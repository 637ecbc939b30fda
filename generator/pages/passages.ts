import { Parser } from "htmlparser2";

/** A stretch of prose that a link can open at. */
export interface Passage {
  /** The id of its heading or entry. The top of a page has none. */
  id?: string;
  title: string;
  text: string;
  /** An entry of a list, such as the glossary, is a hit in its own right. */
  isEntry?: true;
}

const UNREAD = /^(pre|script|noscript|style|form|svg|mrow)$/;
const WITHIN_WORDS = /^(a|b|cite|code|em|i|span|strong|sub|sup|math|semantics|annotation)$/;

/**
 * The prose in some of our own HTML, cut at each heading that has an id and at each element with
 * `data-search-entry`, which gives the entry's title.
 */
export function passagesIn(html: string): Passage[] {
  let passage: Passage = { title: "", text: "" };
  const passages = [passage];
  const open: { name: string; into?: "title" | "text" }[] = [{ name: "", into: "text" }];
  const write = (text: string): void => {
    const { name, into } = open[open.length - 1];
    // KaTeX keeps a formula's TeX in an annotation, which is readable if it has no commands.
    if (into) passage[into] += name === "annotation" && text.includes("\\") ? "…" : text;
  };
  new Parser({
    onopentag(name, { id, "data-search-entry": title, ...rest }) {
      const isRead = !UNREAD.test(name) && !("data-search-ignore" in rest || rest["aria-hidden"]);
      const isTitle = name === "h1" || (/^h\d$/.test(name) && id);
      const into = isRead ? open[open.length - 1].into : undefined;
      if (into && title) passages.push((passage = { id, title, text: "", isEntry: true }));
      else if (into && isTitle && id) passages.push((passage = { id, title: "", text: "" }));
      open.push({ name, into: into && isTitle ? "title" : into });
      write(name === "sup" ? "^" : WITHIN_WORDS.test(name) ? "" : " ");
    },
    ontext: write,
    onclosetag(name) {
      write(WITHIN_WORDS.test(name) ? "" : " ");
      open.pop();
    },
  }).end(html);
  const tidy = (text: string): string => text.replace(/[\s\u200b]+/g, " ").trim();
  return passages.map((each) => ({ ...each, title: tidy(each.title), text: tidy(each.text) }));
}
