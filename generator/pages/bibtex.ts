import { SITE_NAME } from "./site-name.ts";
import type { Facts } from "./facts.ts";
import { isLinkable } from "./links.ts";
import { presentationTex } from "./tex.ts";

const LONGEST_KEY = 60;

const TEXT_COMMANDS: Partial<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "@": "\\char64{}",
};

/** Anybody's text as TeX that prints it. Braces become commands, since BibTeX counts even `\{`. */
export function texText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/[\\{}^~<>|"@#$%&_]/g, (character) => TEXT_COMMANDS[character] ?? `\\${character}`);
}

/** A BibTeX entry for a monoid's page, on the site whose root is at `address`. */
export function writeBibtex({ presentation, label, names }: Facts, address?: string): string {
  const name = names.length > 0 ? ` ({${texText(names[0])}})` : "";
  const fields = {
    title: `The monoid {$${presentationTex(presentation)}$}${name}`,
    howpublished: SITE_NAME,
    note: isLinkable(label) && `Label \\texttt{${texText(label)}}`,
    url: isLinkable(label) && address && `${address.replace(/\/$/, "")}/m/${label}/`,
  };
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value ? [`  ${key} = {${value}},\n`] : [],
  );
  return `@misc{monoid:${label.slice(0, LONGEST_KEY)},\n${lines.join("")}}\n`;
}
