import { createReadStream } from "node:fs";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { readNamed } from "../formats/words.ts";
import { decodeText } from "./encoding.ts";
import { explainFileError } from "./file-error.ts";
import { printNote } from "./notes.ts";

/** A string cannot be much longer. */
const MOST_BYTES = 500_000_000;

/** A line without its ending. Lines are numbered from 1. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

/** A user's file, decoded, with every line ending made `\n`. It can be read more than once. */
export interface TextFile {
  /** What messages call it. */
  readonly name: string;
  text(): string;
  lines(): Generator<Line>;
}

/** Reads `path`, or standard input for `-`, in whatever encoding it has. Throws `InputError`. */
export async function openTextFile(path: string): Promise<TextFile> {
  const name = path === "-" ? "standard input" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new InputError(`${name}: it is larger than 500 MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw explainFileError(error, name);
  }
  return textFileOf(await decodeText(Buffer.concat(chunks), name, printNote), name);
}

/** The file that has this text. */
export function textFileOf(content: string, name: string): TextFile {
  const text = content.replace(/\r\r\n|\r\n?/g, "\n");
  function* lines(): Generator<Line> {
    for (let number = 1, start = 0; start < text.length; number++) {
      const end = text.indexOf("\n", start) + 1 || text.length + 1;
      yield { number, text: text.slice(start, end - 1) };
      start = end;
    }
  }
  return { name, text: () => text, lines };
}

/** The lines that are neither blank nor `#` comments. */
export function* contentLines(file: TextFile): Generator<Line> {
  for (const line of file.lines()) if (!/^\s*(?:#|$)/.test(line.text)) yield line;
}

/** The error for a bad line. */
export function lineError(file: { name: string }, number: number, cause: string): InputError {
  return new InputError(`${file.name}, line ${number}: ${cause}`);
}

/** Runs `read`, and adds the file and line to any `InputError` that it throws. */
export function atLine<T>(file: { name: string }, number: number, read: () => T): T {
  return readNamed(`${file.name}, line ${number}`, read);
}
