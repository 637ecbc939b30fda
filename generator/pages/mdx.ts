import type { Root } from "mdast";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import remarkMath from "remark-math";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import { unified } from "unified";

// Tables are all that pages use of GitHub's Markdown, whose other parts slow every line down.
const processor = unified()
  .data({ micromarkExtensions: [gfmTable()], fromMarkdownExtensions: [gfmTableFromMarkdown()] })
  .use(remarkParse)
  .use(remarkMdx)
  .use(remarkMath)
  .freeze();

/** The tree of a generated page, without its front matter. Nothing in the page is run. */
export function parseMdx(text: string): Root {
  return processor.parse(withoutFrontMatter(text));
}

/** The body of an MDX file. */
export function withoutFrontMatter(text: string): string {
  return text.replace(/^---\n[^]*?\n---\n/, "");
}
