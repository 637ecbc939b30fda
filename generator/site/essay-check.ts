import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import katex from "katex";
import type { Nodes } from "mdast";
import { visit } from "unist-util-visit";
import { essayLabels, essayPath } from "../catalogue/essays.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { parseMdx } from "../pages/mdx.ts";
import { filesUnder } from "../runtime/files.ts";
import { packagePath } from "../runtime/locations.ts";
import { digest } from "../runtime/digest.ts";
import { readSources } from "./sources.ts";

/** The components whose `id` is a key of the JSON files in a folder of content/. */
const REFERENCES: Partial<Record<string, string>> = { Cite: "bibliography", Term: "glossary" };

/** A hash of each essay and what it imports, by label. */
export type Essays = Readonly<Partial<Record<string, string>>>;

/** Every essay, whether or not its monoid is in the catalogue. Throws as `checkEssay` does. */
export function checkedEssays(): Essays {
  const versions = essayLabels().map((label) => {
    const sources = readSources(essayPath(label));
    checkEssay(essayPath(label), String(sources.get(essayPath(label))));
    return [label, digest(...sources.values())];
  });
  return Object.fromEntries(versions);
}

/** The text of an essay with blank lines for its front matter, which it has no use for. */
export function essayBody(text: string): string {
  return text.replace(/^\ufeff?---\r?\n[^]*?\n---/, (head) => head.replace(/./g, ""));
}

/** Throws `InputError`, with the file and line, at bad MDX or TeX, or an unknown name or file. */
export function checkEssay(path: string, text: string): void {
  let tree;
  try {
    tree = parseMdx(essayBody(text));
  } catch (error) {
    // The place of an unclosed tag is only in the message.
    const { line, message } = error as Error & { line?: number };
    throw new InputError(`${path}:${line ?? /\((\d+):\d+/.exec(message)?.[1] ?? 1}: ${message}`);
  }
  const code = tree.children.flatMap((node) => (node.type === "mdxjsEsm" ? node.value : []));
  const declared = new Set(code.join("\n").match(/[\w$]+/g));
  visit(tree, (node) => {
    const fault = faultOf(node, path, declared);
    if (fault) throw new InputError(`${path}:${node.position?.start.line ?? 1}: ${fault}`);
  });
}

function faultOf(node: Nodes, path: string, declared: Set<string>): string | undefined {
  switch (node.type) {
    case "math":
    case "inlineMath":
      try {
        return void katex.renderToString(node.value, { displayMode: node.type === "math" });
      } catch (error) {
        return (error as Error).message;
      }
    case "mdxjsEsm": {
      const files = Array.from(node.value.matchAll(/from ["'](\..*\.\w+)["']/g), ([, to]) => to);
      const missing = files.find((file) => !existsSync(packagePath(dirname(path), file)));
      return missing && `there is no file ${missing}`;
    }
    case "mdxFlowExpression":
    case "mdxTextExpression": {
      const name = /^\s*([a-z]\w*)/i.exec(node.value)?.[1];
      if (!name || declared.has(name) || name in globalThis) return;
      return `braces hold code, and ${name} is not defined; for a brace itself, write \\{`;
    }
    case "mdxJsxFlowElement":
    case "mdxJsxTextElement": {
      const name = /^[A-Z]\w*/.exec(node.name ?? "")?.[0];
      if (!name || declared.has(name) || name === "Fragment") return;
      if (!existsSync(packagePath("src/components/article", `${name}.astro`))) {
        return `there is no component <${name}>; one from src/components/examples must be imported`;
      }
      const folder = REFERENCES[name];
      const id = node.attributes.find((given) => "name" in given && given.name === "id")?.value;
      if (!folder || (id && typeof id !== "string") || keysIn(folder).includes(id ?? "")) return;
      return id ? `no file in content/${folder} has the key "${id}"` : `<${name}> needs an id`;
    }
  }
}

function keysIn(name: string): string[] {
  const folder = packagePath("content", name);
  return [...filesUnder(folder)]
    .filter((file) => file.endsWith(".json"))
    .flatMap((file) => Object.keys(JSON.parse(readFileSync(join(folder, file), "utf8"))));
}
