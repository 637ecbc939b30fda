import { count } from "../reports/count.ts";

/** A paragraph, table, formula or component in MDX. One that is false or missing is left out. */
export type Block = string | false | undefined;

/** A paragraph of MDX. Backslashes stay as they are, for TeX, and line breaks become spaces. */
export function prose(parts: TemplateStringsArray, ...values: (Block | number)[]): string {
  const filled = values.map((value) => (value === false ? "" : (value ?? "")));
  return String.raw(parts, ...filled)
    .replace(/\s+/g, " ")
    .trim();
}

/** The blocks, one after another. */
export function joinBlocks(blocks: readonly Block[]): string {
  return blocks.filter(Boolean).join("\n\n");
}

/** Anybody's text as one line of MDX that shows it as typed and can run no code. */
export function plainText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/[\\`*_{}[\]<>#$&|~!@]|^[-+=:]|:(?=\/)|(?<=^\d+)[.)]|(?<=www)\./gi, "\\$&")
    .replace(/^[ie](?=mport\b|xport\b)/, entity);
}

/** A component with plain-text attributes, around `children` if there are any. */
export function component(
  name: string,
  attributes: Record<string, string | number> = {},
  children?: string,
): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${String(value).replace(/["&\n]/g, entity)}"`,
  );
  const tag = name + pairs.join("");
  return children === undefined ? `<${tag} />` : `<${tag}>\n\n${children}\n\n</${name}>`;
}

/** A subsection whose heading runs into its first paragraph. */
export function runIn(title: string, ...blocks: Block[]): string {
  return component("RunIn", {}, joinBlocks([`### ${title}`, ...blocks]));
}

/** A table, whose first row is its head. */
export function table([head, ...rows]: readonly (readonly string[])[]): string {
  return [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A numbered list, each item of which is a run of blocks. */
export function numbered(items: readonly (readonly Block[])[]): string {
  return joinBlocks(
    items.map((blocks, index) => {
      const marker = `${index + 1}. `;
      return marker + joinBlocks(blocks).replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
    }),
  );
}

/** A block of code. */
export function code(text: string, language = ""): string {
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** Code within a line. `text` has no backtick. */
export function inlineCode(text: string): string {
  return `\`${text}\``;
}

/** A value as JSON, which is YAML too. What does not fit in `width` columns is broken up. */
export function compactJson(value: unknown, width: number, indent = "", key = ""): string {
  const isList = Array.isArray(value);
  const isNested = isList
    ? value.some((item) => typeof item === "object")
    : value instanceof Object;
  // Spaces are costly to put in, and cannot make it shorter.
  if (!isNested || (indent + key + JSON.stringify(value)).length < width) {
    const flat = JSON.stringify(value, null, 1).replace(/,\n */g, ", ").replace(/\n */g, "");
    if (!isNested || (indent + key + flat).length < width) return indent + key + flat;
  }
  const [open, close] = isList ? "[]" : "{}";
  const lines = Object.entries(value as object)
    .filter(([, item]) => item !== undefined)
    .map(([name, item]) =>
      compactJson(item, width, `${indent}  `, open === "{" ? `"${name}": ` : ""),
    );
  return `${indent}${key}${open}\n${lines.join(",\n")}\n${indent}${close}`;
}

/** `once`, `twice`, `three times`. */
export function times(number: number): string {
  return ["never", "once", "twice"][number] ?? count(number, "time");
}

/** `x, y and z`, ending with the number of others if there are more than `most`. */
export function listOf(items: readonly string[], most = 12): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), count(items.length - most + 1, "other")]
      : items;
  return [shown.slice(0, -1).join(", "), ...shown.slice(-1)].filter(Boolean).join(" and ");
}

function entity(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
