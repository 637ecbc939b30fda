import type { Code, Nodes, Parents, Table as TableNode } from "mdast";
import type {} from "remark-math";
import type {} from "remark-mdx";
import {
  h,
  type ComponentChildren,
  type ComponentType,
  type RenderableProps,
  type VNode,
} from "preact";
import { href, resolveLink } from "../../links.ts";
import * as components from "./components.ts";
import { useMonoid } from "./context.ts";
import { FileLink } from "./Downloads.tsx";
import { Formula } from "./Formula.tsx";
import { anchorOf } from "./headings.tsx";

const COMPONENTS = new Map(Object.entries(components) as [string, ComponentType][]);
const TAGS = { paragraph: "p", emphasis: "em", strong: "strong", listItem: "li" } as const;

/** A node of a generated page. Only listed components are used, and no code in the page is run. */
export function render(node: Nodes): ComponentChildren {
  switch (node.type) {
    case "text":
      return node.value;
    case "paragraph":
    case "emphasis":
    case "strong":
    case "listItem":
      return h(TAGS[node.type], null, childrenOf(node));
    case "heading":
      return h(`h${node.depth}`, { id: anchorOf(node) }, childrenOf(node));
    case "list":
      return node.ordered ? <ol class="steps">{childrenOf(node)}</ol> : <ul>{childrenOf(node)}</ul>;
    case "inlineCode":
      return <code>{node.value}</code>;
    case "inlineMath":
    case "math":
      return <Formula tex={node.value} display={node.type === "math"} />;
    case "code":
      return <Listing node={node} />;
    case "link":
      return <Link href={node.url}>{childrenOf(node)}</Link>;
    case "table":
      return <Table>{rowsOf(node)}</Table>;
    case "mdxJsxFlowElement":
    case "mdxJsxTextElement": {
      const component = COMPONENTS.get(node.name ?? "");
      if (!component) throw new Error(`A monoid's page has no component <${node.name}>`);
      const attributes = node.attributes.map((attribute) => {
        if ("name" in attribute && typeof attribute.value === "string") {
          return [attribute.name, attribute.value];
        }
        throw new Error(`The attributes of <${node.name}> must be strings`);
      });
      return h(component, Object.fromEntries(attributes), childrenOf(node));
    }
    default:
      throw new Error(`A monoid's page cannot hold a node of type ${node.type}`);
  }
}

function childrenOf({ children }: Parents): ComponentChildren[] {
  return children.map(render);
}

/** A link, whose address leaves out the base path. */
export function Link({ href: url, children }: RenderableProps<{ href: string }>): VNode {
  const { files, links } = useMonoid();
  if (files.has(url)) return <FileLink name={url}>{children}</FileLink>;
  if (!url.startsWith("/")) return <a href={url}>{children}</a>;
  const kind = { glossary: "term", bibliography: "cite" }[url.split("/")[1]];
  return (
    <a class={kind} href={resolveLink(href(url), links)}>
      {children}
    </a>
  );
}

function Listing({ node }: { node: Code }): VNode {
  const { html } = (node.data ?? {}) as { html?: string };
  if (html) return <div dangerouslySetInnerHTML={{ __html: html }} />;
  return (
    <pre>
      <code>{node.value}</code>
    </pre>
  );
}

/** A table, which scrolls if it is too wide. */
export function Table({ children }: RenderableProps<object>): VNode {
  return (
    <div class="scroll" tabindex={0}>
      <table>{children}</table>
    </div>
  );
}

function rowsOf(node: TableNode): VNode[] {
  const [head, ...rows] = node.children.map((row, index) => (
    <tr>{row.children.map((cell) => h(index === 0 ? "th" : "td", null, childrenOf(cell)))}</tr>
  ));
  return [<thead>{head}</thead>, <tbody>{rows}</tbody>];
}
