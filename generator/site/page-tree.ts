import type { Nodes, Root, RootContent } from "mdast";
import { mdxToMdast } from "satteri";
import { createHighlighterCore } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import { CODE_STYLE } from "./code-style.ts";

const highlighter = await createHighlighterCore({
  engine: createJavaScriptRegexEngine(),
  langs: [import("shiki/langs/json.mjs")],
  themes: [
    import("shiki/themes/github-light-high-contrast.mjs"),
    import("shiki/themes/github-dark-default.mjs"),
  ],
});

/** The tree of a generated page. Sätteri gives what remark gives in Lookup, ten times as quickly. */
export function pageTree(mdx: string): Root {
  const tree = mdxToMdast(mdx, { position: false, features: { math: true } });
  return Object.assign(tree, { children: tree.children.flatMap(asRemarkReads) });
}

/** Sätteri has tables only with the rest of GitHub's Markdown, which makes links of addresses in notes. */
function asRemarkReads(node: RootContent): RootContent[] {
  if (node.type === "link" && /^\w+:/.test(node.url)) return node.children;
  if ("children" in node) Object.assign(node, { children: node.children.flatMap(asRemarkReads) });
  return node.type === "yaml" ? [] : [node];
}

/** Puts Shiki's HTML in `data.html` of each block of JSON, the one language of generated pages. */
export function highlightCode(node: Nodes): void {
  // unist-util-visit would take longer than the highlighting itself.
  if ("children" in node) node.children.forEach(highlightCode);
  if (node.type !== "code" || node.lang !== "json") return;
  const html = highlighter.codeToHtml(node.value, {
    lang: node.lang,
    // Shiki's default stops colouring a line after half a second, so a busy machine would differ.
    tokenizeTimeLimit: 0,
    tokenizeMaxLineLength: 2000,
    ...CODE_STYLE,
  });
  node.data = Object.assign(node.data ?? {}, { html });
}
