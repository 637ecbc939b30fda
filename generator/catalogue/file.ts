import { InputError } from "../engine/kernel/words/input-error.ts";
import { labelOf } from "../engine/kernel/words/label.ts";
import { LIMITS } from "../engine/kernel/words/limits.ts";
import { parsePresentation } from "../engine/kernel/words/parse.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { showCount, startProgress } from "../runtime/progress.ts";
import { atLine, lineError, type TextFile } from "../runtime/text-file.ts";
import { PAPERS, type Mention } from "./entry.ts";
import { readRows, type Row } from "./table.ts";

/** A line of a catalogue file whose presentation has been read. */
export interface Listing {
  readonly label: string;
  readonly mention: Mention;
}

/** The listings of a catalogue file, in order and with repeats. A bad line throws `InputError`. */
export async function* readListings(file: TextFile, jobs?: number): AsyncGenerator<Listing> {
  refuseTooLong(file);
  const progress = startProgress(`Reading ${file.name}`);
  let isEmpty = true;
  for await (const listing of runTask(listingTask, readRows(file), { context: file.name, jobs })) {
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
  ({ line, cells }: Row, name: string): Listing => atLine({ name }, line, () => listingOf(cells)),
);

function listingOf({ presentation = "", name, note, source, place }: Row["cells"]): Listing {
  const paper = PAPERS.find((key) => key === source);
  const mention: Mention = {
    presentation: presentation.trim(),
    ...(name && { name }),
    ...(note && { note }),
    ...(paper && place && { source: { paper, place } }),
  };
  return { label: labelOf(parsePresentation(presentation)), mention };
}

function refuseTooLong(file: TextFile): void {
  for (const { number } of file.lines()) {
    if (number <= LIMITS.catalogueLines) continue;
    throw lineError(file, number, `more than ${showCount(LIMITS.catalogueLines)} lines`);
  }
}
