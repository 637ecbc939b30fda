import { nameTex } from "../../../generator/pages/tex.ts";
import { escapeHtml, runHtml } from "../../word-html.ts";

/** Sets TeX as HTML text, or gives nothing if it needs more than text can do. */
export type Typesetter = (tex: string) => string | undefined;

const COLOURED_LETTERS = [..."abcdefgh"];

/** A formula of at most about this many characters stays on one line. */
const LONGEST_UNBROKEN = 32;

const SYMBOLS = new Map(
  Object.entries({
    "\\langle ": "⟨",
    " \\rangle": "⟩",
    "\\mid": '<span class="bar">|</span>',
    "\\to": "→",
    "\\mapsto": "↦",
    "\\cdot": "·",
    "\\cdots": "⋯",
    "\\dots": "…",
    "\\ll": "≪",
    "\\quad": "\u2003",
    "\\,": "\u2009",
    "\\boxed{": '<mark class="head">',
    "\\underline{": "<mark>",
    "}": "</mark>",
    "{}": "",
    "~": "\u00a0",
    "<": "&lt;",
  }),
);

const TOKEN = new RegExp(
  [
    String.raw`(?<name>\p{L}(?:_\{\d+\})?|\\mathit\{(?:[^{}\\]|\\_)*\})(?<repeats>(?:\k<name>(?!_))*)(?:\^\{(?<power>-?\d+)\})?`,
    String.raw`\\text\{(?<text>[^{}\\]*)\}`,
    String.raw`(?<plain>(?:[\d=,()]|\s(?!\\rangle))+)`,
    String.raw`\\langle | \\rangle|\\(?:boxed|underline)\{|\\[a-z]+|\\,|\{\}|[^]`,
  ].join("|"),
  "gu",
);

/**
 * Sets words, relations and presentations as text, which is far lighter than KaTeX's output and can
 * be copied. The generators have the colours of their places, and `a` to `h` those of theirs.
 */
export function typesetter(generators: readonly string[]): Typesetter {
  const places = new Map(
    [COLOURED_LETTERS, generators].flatMap((names) =>
      names.map((x, i) => [nameTex(x), i] as const),
    ),
  );
  return (tex) => {
    let html = "";
    for (const { 0: token, groups = {} } of tex.matchAll(TOKEN)) {
      const { name, repeats, power, text, plain } = groups;
      if (name) html += runHtml(name, places.get(name), 1 + repeats.length / name.length, power);
      else if (text !== undefined) html += `<span class="note">${escapeHtml(text)}</span>`;
      else if (plain || SYMBOLS.has(token)) html += plain ?? SYMBOLS.get(token);
      else return undefined;
    }
    const isShort = tex.replace(/\\[a-z]+|[{}^_]/g, "").length <= LONGEST_UNBROKEN;
    return `<span class="word${isShort ? " short" : ""}">${html}</span>`;
  };
}

/** A formula that is made of words in these generators. */
export function formulaHtml(tex: string, generators: readonly string[]): string {
  return typesetter(generators)(tex) ?? escapeHtml(tex);
}

/** The cells of an `aligned` environment as a grid, if `typeset` can set them all. */
export function typesetAligned(tex: string, typeset: Typesetter): string | undefined {
  const body = /^\\begin\{aligned\}([^]*)\\end\{aligned\}$/.exec(tex.trim())?.[1];
  const rows = body?.split("\\\\").map((row) => row.split("&").map((cell) => cell.trim()));
  const cells = rows?.map((row) => row.map((cell) => cell && typeset(cell)));
  if (!cells || cells.flat().includes(undefined)) return undefined;
  const lines = cells.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`);
  return `<table class="aligned" role="presentation">${lines.join("")}</table>`;
}
