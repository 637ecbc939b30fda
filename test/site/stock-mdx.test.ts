import { evaluate } from "@mdx-js/mdx";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import { h } from "preact";
import * as runtime from "preact/jsx-runtime";
import { renderToString } from "preact-render-to-string";
import remarkMath from "remark-math";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { pageTree } from "../../generator/site/page-tree.ts";
import { withoutFrontMatter } from "../../generator/pages/mdx.ts";
import * as COMPONENTS from "../../src/components/monoid/components.ts";
import { MonoidContext } from "../../src/components/monoid/context.ts";
import { Formula } from "../../src/components/monoid/Formula.tsx";
import { anchorOf } from "../../src/components/monoid/headings.tsx";
import { Link, render, Table } from "../../src/components/monoid/render.tsx";
import { typesetter } from "../../src/components/monoid/typeset.ts";
import { pageFor, shippedStore } from "../pages/pages.ts";

/** The two conventions of our pages: headings have anchors, and a list's items are paragraphs. */
function remarkConventions() {
  Object.assign(this.data(), {
    micromarkExtensions: [...this.data().micromarkExtensions, gfmTable()],
    fromMarkdownExtensions: [...this.data().fromMarkdownExtensions, gfmTableFromMarkdown()],
  });
  return (tree) =>
    visit(tree, (node) => {
      if (node.type === "heading") node.data = { hProperties: { id: anchorOf(node) } };
      if (node.type === "list") node.spread = true;
    });
}

const isMath = ({ class: kind = "", className = kind }) => className.includes("language-math");

const components = {
  ...COMPONENTS,
  a: Link,
  table: Table,
  ol: ({ children }) => h("ol", { class: "steps" }, children),
  code: (props) => (isMath(props) ? h(Formula, { tex: props.children }) : h("code", props)),
  pre: ({ children: { props } }) =>
    isMath(props)
      ? h(Formula, { tex: props.children, display: true })
      : h("pre", null, h("code", null, props.children.slice(0, -1))),
};

/** Stock MDX puts a line break between blocks. */
function htmlOf(content, { frontmatter }) {
  const typeset = typesetter(frontmatter.presentation.generators);
  const files = new Map(frontmatter.downloads.map(({ name }) => [name, name]));
  const value = { ...frontmatter, typeset, files };
  return renderToString(h(MonoidContext.Provider, { value }, content))
    .replace(/(?<=>)\n(?=<)/g, "")
    .split(/(?=<p>)/);
}

const mentions = [{ presentation: "ab=1", name: "*A* <b>", note: "{1+1} $x$ [a](b) &amp; \\" }];

test.each([
  ["ab=1", { mentions }],
  ["abbaab=1"],
  ["aba=bab"],
  ["baaba=a"],
  ["baabbaa=a"],
  ["bababbbabba=a"],
  ["abdadadacbaca=abdadabdaca"],
  ["<x,y,z | xyx=y>"],
  ["aaa=a"],
  ["baababbaabbaa=a", { store: undefined, effort: 0 }],
])("stock MDX, given the same components, renders the page of %s the same", async (text, more) => {
  const page = await pageFor(text, { store: shippedStore, ...more });
  const { default: Content } = await evaluate(withoutFrontMatter(page.mdx), {
    ...runtime,
    remarkPlugins: [remarkMath, remarkConventions],
  });
  const fast = htmlOf(pageTree(page.mdx).children.map(render), page);
  expect(fast.length).toBeGreaterThan(10);
  expect(fast).toEqual(htmlOf(h(Content, { components }), page));
});
