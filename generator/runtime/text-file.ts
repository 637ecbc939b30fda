import { constants } from "node:buffer";
import { createReadStream } from "node:fs";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { detectEncoding } from "./encoding.ts";
import { explainFileError } from "./file-error.ts";
import { printNote } from "./notes.ts";

const MOST_BYTES = 2 ** 31 - 1;
const MOST_LINE_LENGTH = 2 ** 27;
const CHUNK_BYTES = 2 ** 16;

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
      if (size > MOST_BYTES) throw new InputError(`${name}: it is larger than 2 GB`);
      chunks.push(chunk);
      // A large file that is not text is refused before the rest is read.
      if (chunks.length === 16 && chunks[0].includes(0)) detectEncoding(chunks[0], name);
    }
  } catch (error) {
    throw explainFileError(error, name);
  }
  return textFileOf(Buffer.concat(chunks), name);
}

/** The text file that has these bytes. */
export function textFileOf(bytes: Buffer, name: string): TextFile {
  const encoding = detectEncoding(bytes, name, printNote);

  function* chunks(): Generator<string> {
    const decoder = new TextDecoder(encoding);
    let held = "";
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const stream = at + CHUNK_BYTES < bytes.length;
      const text = held + decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream });
      held = (stream && /\r{1,2}$/.exec(text.slice(-2))?.[0]) || "";
      yield text.slice(0, text.length - held.length).replace(/\r\r\n|\r\n?/g, "\n");
    }
  }

  function text(): string {
    if (bytes.length > constants.MAX_STRING_LENGTH)
      throw new InputError(`${name}: it is too large`);
    return [...chunks()].join("");
  }

  function* lines(): Generator<Line> {
    let number = 0;
    let rest = "";
    for (const chunk of chunks()) {
      const parts = chunk.split("\n");
      parts[0] = rest + parts[0];
      rest = parts.pop() ?? "";
      if (rest.length > MOST_LINE_LENGTH) throw lineError({ name }, number + 1, "it is too long");
      for (const text of parts) yield { number: ++number, text };
    }
    if (rest !== "") yield { number: number + 1, text: rest };
  }

  return { name, text, lines };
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
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? lineError(file, number, error.message) : error;
  }
}
