import { showCompactly } from "../engine/kernel/words/display.ts";
import type { Note } from "../engine/notation/doubts.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import { LIMITS } from "../engine/kernel/words/limits.ts";
import { readPresentation } from "../engine/notation/parse.ts";
import { notesOn } from "../runtime/notes.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { lineError, type TextFile } from "../runtime/text-file.ts";
import { PAPERS, type Mention, type Paper } from "./entry.ts";
import { isScriptFile, readWhole } from "../reading/script-file.ts";
import { atRow, type Row, type RowShape } from "../reading/row.ts";
import { readRows } from "../reading/rows.ts";
import { figure } from "../reports/count.ts";

const CATALOGUE: RowShape = { columns: ["presentation"], read: readPresentation };

/** A line of a catalogue file whose presentation has been read. */
export interface Listing {
  readonly label: string;
  readonly mention: Mention;
}

/**
 * The listings of a catalogue file, in order and with repeats. A bad line throws `InputError`, and a
 * doubtful one gets a note on standard error.
 */
export async function* readListings(file: TextFile, jobs?: number): AsyncGenerator<Listing> {
  refuseTooLong(file);
  if (isScriptFile(file)) {
    const presentation = readWhole(file, (text) => readPresentation(text));
    const mention = { presentation: showCompactly(presentation) };
    return yield { label: labelOf(presentation), mention };
  }
  const note = notesOn(file);
  const rows = readRows(file, CATALOGUE, note);
  const progress = startProgress(`Reading ${file.name}`);
  let isEmpty = true;
  for await (const { doubts, ...listing } of runTask(listingTask, rows, {
    context: file.name,
    jobs,
  })) {
    for (const [line, text] of doubts ?? []) note(line, text);
    isEmpty = false;
    progress.advance();
    yield listing;
  }
  progress.finish();
  if (isEmpty) throw new InputError(`${file.name}: it lists no presentation`);
}

export const listingTask = defineTask(
  import.meta.url,
  "listingTask",
  (row: Row, name: string): Listing & { doubts?: [number, string][] } => {
    const doubts: [number, string][] = [];
    const listing = atRow(
      { name },
      row,
      (...doubt) => doubts.push(doubt),
      (note) => listingOf(row.cells, note),
    );
    return doubts.length > 0 ? { ...listing, doubts } : listing;
  },
);

function listingOf(
  { presentation = "", name, note, source, place }: Row["cells"],
  onDoubt: Note,
): Listing {
  const paper = (Object.keys(PAPERS) as Paper[]).find((key) => key === source);
  const mention: Mention = {
    presentation: presentation.trim(),
    ...(name && { name }),
    ...(note && { note }),
    ...(paper && place && { source: { paper, place } }),
  };
  return { label: labelOf(readPresentation(presentation, onDoubt)), mention };
}

function refuseTooLong(file: TextFile): void {
  for (const { number } of file.lines()) {
    if (number <= LIMITS.catalogueLines) continue;
    throw lineError(file, number, `more than ${figure(LIMITS.catalogueLines)} lines`);
  }
}
