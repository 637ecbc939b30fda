import type { Facts } from "../properties/facts.ts";
import { isLinkable } from "./links.ts";
import { RELEASE, SITE_NAME } from "./release.ts";
import { presentationTex } from "./tex.ts";
import type { CatalogueEntry } from "../catalogue/entry.ts";

const LONGEST_KEY = 60;

/** biblatex prints the field `version`, but BibTeX's own styles print only the note. */
const VERSION_NOTE = `Version ${RELEASE.version}`;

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

/** The Greek alphabet in Unicode's order. TeX has no command for a letter that looks Latin. */
const GREEK = String.raw`A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P - \Sigma T
  \Upsilon \Phi X \Psi \Omega - - - - - - - \alpha \beta \gamma \delta \varepsilon \zeta \eta
  \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi
  \psi \omega`.split(/\s+/);

const SIGNS: Partial<Record<string, string>> = {
  ...{ "−": "-", "∗": "*", "⟨": "\\langle", "⟩": "\\rangle", "∞": "\\infty", "→": "\\to" },
  ...{ "≤": "\\le", "≥": "\\ge", "≠": "\\ne", "≅": "\\cong", "∣": "\\mid", "′": "{}'" },
};

/** What pdflatex sets with no package, beyond ASCII. */
const PLAIN = /[À-ÏÑ-Ýß-ïñ-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-ž–—‘’“”…§±·×÷°]/;

/**
 * TeX in which nothing stops pdflatex. A character that it has no way to set is left to the engines
 * that read Unicode, and under pdflatex is shown by its number.
 */
function forPdflatex(tex: string, isMath = false): string {
  return tex.normalize().replace(/[₀-₎]+|[⁰¹²³⁴-ⁿ]+|[^ -~]/gu, (text) => {
    const code = text.codePointAt(0) as number;
    const plain = text.normalize("NFKC").replaceAll("−", "-");
    if (/^[₀-₎]/.test(text)) return `{\\ensuremath{{}_{${plain}}}}`;
    if (/^[⁰¹²³⁴-ⁿ]/.test(text)) return `{\\ensuremath{{}^{${plain}}}}`;
    if (PLAIN.test(text)) return isMath ? `\\mbox{${text}}` : text;
    const math = /[Α-ΡΣ-Ωα-ω]/.test(plain) ? GREEK[plain.charCodeAt(0) - 0x391] : SIGNS[text];
    if (math) return `{\\ensuremath{${math}}}`;
    if (/^[a-z\d]+$/i.test(plain)) return `{\\ensuremath{\\mathbf{${plain}}}}`;
    return `\\mbox{\\ifdefined\\Umathcode ${text}\\else [U+${code.toString(16).toUpperCase()}]\\fi}`;
  });
}

/** A BibTeX entry for a monoid's page, on the site whose root is at `address`. */
export function writeBibtex(
  { presentation, label, names }: Facts & CatalogueEntry,
  address?: string,
): string {
  const name = names.length > 0 ? ` ({${forPdflatex(texText(names[0]))}})` : "";
  return entry(`monoid:${label.slice(0, LONGEST_KEY)}`, {
    title: `The monoid {$${forPdflatex(presentationTex(presentation), true)}$}${name}`,
    howpublished: SITE_NAME,
    note: `${VERSION_NOTE}${isLinkable(label) ? `, label \\texttt{${texText(label)}}` : ""}`,
    url: isLinkable(label) && address && `${address.replace(/\/$/, "")}/m/${label}/`,
  });
}

/** A BibTeX entry for the whole site. */
export function writeSiteBibtex(address?: string): string {
  return entry("one-relation-monoids", {
    title: `{${SITE_NAME}}`,
    note: VERSION_NOTE,
    url: address,
  });
}

/** The author is in braces of its own, or BibTeX would split it into a first name and a last. */
function entry(key: string, fields: Record<string, string | false | undefined>): string {
  const { author, year, version } = RELEASE;
  const lines = Object.entries({ author: `{${author}}`, ...fields, year, version }).flatMap(
    ([name, value]) => (value ? [`  ${name} = {${value}},\n`] : []),
  );
  return `@misc{${key},\n${lines.join("")}}\n`;
}
