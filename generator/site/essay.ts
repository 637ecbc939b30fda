import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { evaluate, type EvaluateOptions } from "@mdx-js/mdx";
import type { MDXInstance } from "astro";
import type { Heading, Parents, Root, RootContent } from "mdast";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkSmartypants from "remark-smartypants";
import { visit } from "unist-util-visit";
import { packagePath } from "../runtime/locations.ts";
import { CODE_STYLE } from "./code-style.ts";
import { checkEssay, essayBody } from "./essay-check.ts";
import { remarkBasePath, remarkKatex } from "./remark-plugins.ts";

/** Node cannot load an Astro component, so the essay is handed those that it imports. */
const ASTRO_IMPORT = /^import (\w+) from ["'].*\/(\w+\.astro)["'];?/gm;

/**
 * Compiles an essay as Astro compiles an article, but only when its page is rendered, so that an
 * edit needs no new bundle. `examples` has the name and the file of each example that it imports.
 */
export async function compileEssay(
  path: string,
  base: string,
  runtime: Pick<EvaluateOptions, "Fragment" | "jsx" | "jsxs">,
): Promise<{ Content: MDXInstance<object>["Content"]; examples: string[][] }> {
  const text = readFileSync(packagePath(path), "utf8");
  checkEssay(path, text);
  const examples: string[][] = [];
  const fit = () => (tree: Root) => {
    const anchors = new Set<string>();
    visit(tree, "heading", (heading) => lower(heading, anchors));
    place(tree, path);
  };
  const body = essayBody(text).replace(ASTRO_IMPORT, (_, name, file) => {
    examples.push([name, file]);
    return "";
  });
  // Shiki takes long to load, and few essays quote code.
  const markdown = /```|~~~/.test(body) && (await import("@astrojs/markdown-remark"));
  const { default: Content } = await evaluate(body, {
    ...runtime,
    baseUrl: pathToFileURL(packagePath(path)),
    elementAttributeNameCase: "html",
    remarkPlugins: [
      remarkGfm,
      remarkSmartypants,
      remarkMath,
      fit,
      remarkKatex,
      [remarkBasePath, { base }],
    ],
    rehypePlugins: markdown ? [[markdown.rehypeShiki, CODE_STYLE]] : [],
  });
  return { Content: Content as MDXInstance<object>["Content"], examples };
}

/** Wraps each component in src/essays/Placed.astro, so that what it throws names its line. */
function place(parent: Parents, path: string): void {
  parent.children.forEach((node, index) => {
    if ("children" in node) place(node, path);
    const isElement = node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
    if (!isElement || !/^[A-Z]/.test(node.name ?? "")) return;
    const value = `${path}:${node.position?.start.line}`;
    parent.children[index] = {
      type: node.type,
      name: "Placed",
      attributes: [{ type: "mdxJsxAttribute", name: "at", value }],
      children: [node],
    } as RootContent;
  });
}

/** Puts a heading below the section's own, with an anchor that the rest of the page cannot have. */
function lower(heading: Heading, anchors: Set<string>): void {
  let title = "essay ";
  visit(heading, (node) => void (title += "value" in node ? node.value : ""));
  const words: string[] = title.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  if (words.length === 1 || anchors.has(words.join("-"))) words.push(String(anchors.size + 1));
  anchors.add(words.join("-"));
  heading.depth = Math.min(Math.max(heading.depth + 1, 3), 6) as Heading["depth"];
  heading.data = Object.assign(heading.data ?? {}, { hProperties: { id: words.join("-") } });
}
