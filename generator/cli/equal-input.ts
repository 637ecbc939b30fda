import { atRow, type RowShape } from "../reading/row.ts";
import { readRows } from "../reading/rows.ts";
import type { Decider } from "../engine/decision/decider.ts";
import type { SolveOptions } from "../engine/decision/solve.ts";
import { settle } from "../engine/decision/systems/own.ts";
import { rewritingSystemOf, spellOutInput } from "../engine/decision/systems/use.ts";
import type { CompleteSystem } from "../engine/kernel/certificate/complete-system.ts";
import { showWord } from "../engine/kernel/words/display.ts";
import type { Presentation } from "../engine/kernel/words/presentation.ts";
import { letter, type Word } from "../engine/kernel/words/word.ts";
import { showBriefly } from "../engine/notation/brief.ts";
import type { Note } from "../engine/notation/doubts.ts";
import { parseWord, readPresentation } from "../engine/notation/parse.ts";
import { printNote, type LineNote } from "../runtime/notes.ts";
import type { TextFile } from "../runtime/text-file.ts";
import type { Question } from "./equal-output.ts";
import { presentationArgument, wordArgument } from "./input.ts";
import { unlessRefused } from "../formats/refusal.ts";

/** What has been found of a presentation, each part when it was first needed. */
export interface Monoid {
  readonly presentation: Presentation;
  decider?: Decider;
  /** Whether the decider's certificate has been sought. */
  searched?: boolean;
  /** The complete system whose added generators its words may use. */
  system?: CompleteSystem | null;
}

type Asked = Question & { readonly monoid: Monoid };

const QUESTIONS: RowShape = { columns: ["presentation", "x", "y"], read: readPresentation };
/** So many presentations keep their deciders; the one unused for longest makes room. */
const KEPT = 256;

/** The question in a command's three arguments. */
export async function questionIn(texts: readonly string[], search: SolveOptions): Promise<Asked> {
  const monoid = { presentation: await presentationArgument(texts[0]) };
  await findAddedGenerators(monoid, texts.slice(1), search);
  return questionAbout(monoid, texts.slice(1), printNote);
}

/** The questions in a file of rows. `monoids` keeps the presentations that were met last. */
export async function* questionsIn(
  file: TextFile,
  monoids: Map<string, Monoid>,
  search: SolveOptions,
  note?: LineNote,
): AsyncGenerator<Asked> {
  for await (const row of readRows(file, QUESTIONS, note)) {
    const { presentation = "", x = "", y = "" } = row.cells;
    const monoid = atRow(file, row, note, (onRow) => monoidFor(presentation, monoids, onRow));
    await findAddedGenerators(monoid, [x, y], search);
    yield atRow(file, row, note, (onRow) => questionAbout(monoid, [x, y], onRow));
  }
}

function monoidFor(text: string, monoids: Map<string, Monoid>, note: Note): Monoid {
  const monoid = monoids.get(text) ?? { presentation: readPresentation(text, note) };
  monoids.delete(text);
  monoids.set(text, monoid);
  const [oldest] = monoids.keys();
  if (monoids.size > KEPT) monoids.delete(oldest);
  return monoid;
}

function questionAbout(monoid: Monoid, [x, y]: readonly string[], note: Note): Asked {
  return {
    monoid,
    presentation: monoid.presentation,
    x: wordIn(monoid, x, "first word", note),
    y: wordIn(monoid, y, "second word", note),
  };
}

/** Seeks the monoid's complete system, if a word has a letter that it may add. */
async function findAddedGenerators(
  monoid: Monoid,
  texts: readonly string[],
  search: SolveOptions,
): Promise<void> {
  const { presentation } = monoid;
  const { generators } = presentation;
  const mayAdd = (text: string): boolean =>
    (text.match(/[a-z]/g) ?? []).some((x) => !generators.includes(x)) && !isWord(text, generators);
  if (monoid.system !== undefined || !texts.some(mayAdd)) return;
  monoid.system = (await settle(presentation, search)).completeSystem ?? null;
}

/** A word in the generators, or else with those that the system adds, which a note spells out. */
function wordIn({ presentation, system }: Monoid, text: string, which: string, note: Note): Word {
  const { generators } = presentation;
  if (!system || isWord(text, generators)) return wordArgument(text, presentation, which, note);
  const { symbols } = rewritingSystemOf(presentation, system);
  const word = wordArgument(text, { generators: symbols }, which, note);
  const spell = (part: Word): Word => spellOutInput(part, generators.length, system.definitions);
  const added = system.definitions.map((_, i) => letter(generators.length + i));
  const meanings = added
    .filter((x) => word.includes(x))
    .map((x) => `${showWord(x, symbols)} = ${showBriefly(spell(x), generators)}`);
  note(
    `${which}: it is read with ${meanings.join(", ")}, as in the monoid's complete system; for a free generator, list it in the presentation`,
  );
  return spell(word);
}

function isWord(text: string, generators: readonly string[]): boolean {
  return unlessRefused(() => parseWord(text, generators)) !== undefined;
}
