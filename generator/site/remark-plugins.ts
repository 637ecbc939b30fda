import katex from "katex";
import type { Root, RootContent } from "mdast";
import { visit } from "unist-util-visit";

/** Typesets an article's formulas with the KaTeX whose style sheet the site loads. */
export function remarkKatex(): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node, index, parent) => {
      if (node.type !== "math" && node.type !== "inlineMath") return;
      if (!parent || index === undefined) return;
      const displayMode = node.type === "math";
      const html = katex.renderToString(node.value, { displayMode });
      const value = displayMode ? `<div class="scroll" tabindex="0">${html}</div>` : html;
      // One string costs the bundler far less than KaTeX's hundreds of elements.
      parent.children[index] = {
        type: displayMode ? "mdxJsxFlowElement" : "mdxJsxTextElement",
        name: "Fragment",
        attributes: [{ type: "mdxJsxAttribute", name: "set:html", value }],
        children: [],
      } as RootContent;
    });
}

/** Puts the base path before an article's links to the site's own pages. */
export function remarkBasePath({ base }: { base: string }): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node) => {
      if ("url" in node && /^\/(?!\/)/.test(node.url)) node.url = base + node.url.slice(1);
    });
}
