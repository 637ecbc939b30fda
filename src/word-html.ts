import { defaultName, type Presentation } from "../generator/engine/kernel/words/presentation.ts";
import { letterAt, type Word } from "../generator/engine/kernel/words/word.ts";

export interface WordStyle {
  /** Whether a run of one letter is set as a power. It is unless this is false. */
  readonly powers?: boolean;
}

const LETTER_COLOURS = 8;

/** `text`, safe as HTML content or as a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `word` as HTML, with a colour for each letter. */
export function wordHtml(word: Word, names?: readonly string[], style?: WordStyle): string {
  return `<span class="word">${lettersHtml(word, names, style)}</span>`;
}

/** The relation alone, as HTML. */
export function relationHtml(presentation: Presentation, style?: WordStyle): string {
  return `<span class="word">${sidesHtml(presentation, style)}</span>`;
}

/** The generators and the relation, in angle brackets, as HTML. */
export function presentationHtml(presentation: Presentation, style?: WordStyle): string {
  const generators = presentation.generators.map((name, i) => letterHtml(i, nameHtml(name)));
  return `<span class="word">⟨${generators.join(", ")} | ${sidesHtml(presentation, style)}⟩</span>`;
}

function sidesHtml({ generators, lhs, rhs }: Presentation, style?: WordStyle): string {
  return `${lettersHtml(lhs, generators, style)} = ${lettersHtml(rhs, generators, style)}`;
}

function lettersHtml(word: Word, names?: readonly string[], style?: WordStyle): string {
  if (word === "") return "1";
  const gap = names?.some((name) => !/^\p{L}_?\d*$/u.test(name)) ? "\u2009" : "";
  const runs = Array.from(word.matchAll(/(.)\1*/gs), ([run]) => {
    const index = letterAt(run);
    const name = nameHtml(names?.[index] ?? defaultName(index));
    const isPower = run.length > 1 && style?.powers !== false;
    const text = isPower
      ? `${name}<sup>${run.length}</sup>`
      : Array(run.length).fill(name).join(gap);
    return letterHtml(index, text);
  });
  return runs.join(gap);
}

function letterHtml(index: number, html: string): string {
  return `<i class="l${index % LETTER_COLOURS}">${html}</i>`;
}

function nameHtml(name: string): string {
  const [, stem, subscript] = /^(\p{L}+)_?(\d+)$/u.exec(name) ?? [];
  return stem ? `${stem}<sub>${subscript}</sub>` : escapeHtml(name);
}
