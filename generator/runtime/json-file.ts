import type { ParseError } from "jsonc-parser";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { contentLines, lineError, type Line, type TextFile } from "./text-file.ts";

/** The JSON texts in a file: one a line, or objects and arrays of them laid out in any way. `what` names one. */
export async function* jsonTexts(file: TextFile, what = "certificate"): AsyncGenerator<Line> {
  const [first] = contentLines(file);
  if (!first) throw new InputError(`${file.name}: it is empty`);
  const isByLines = /^\s*\{/.test(first.text) && first.text.trimEnd().endsWith("}");
  if (isByLines) return yield* contentLines(file);
  const texts = await valuesIn(file);
  if (texts.length === 0) throw new InputError(`${file.name}: it holds no ${what}`);
  yield* texts;
}

/** Throws `InputError` if `text` is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`it is not JSON (${(error as Error).message.replace(/\s+/g, " ")})`);
  }
}

/** The values that follow each other, as `jq` prints them, with each array's items in its place. */
async function valuesIn(file: TextFile): Promise<Line[]> {
  const { parseTree, printParseErrorCode } = await import("jsonc-parser");
  const text = file
    .text()
    .replace(/^[ \t]*#.*/gm, "")
    .trimEnd();
  let [line, counted] = [1, 0];
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
  const values: Line[] = [];
  for (let start = 0; start < text.length;) {
    const errors: ParseError[] = [];
    const tree = parseTree(text.slice(start), errors, { disallowComments: true });
    const code = errors[0] && printParseErrorCode(errors[0].error);
    const end = code ? start + errors[0].offset : text.length;
    if (!tree || (code && code !== "EndOfFileExpected")) {
      const isComma = /^[\]}]/.test(text[end]) && text.slice(0, end).trimEnd().endsWith(",");
      const cause = isComma
        ? "a comma stands before the bracket"
        : code.replace(/\B(?=[A-Z])/g, " ");
      throw lineError(file, lineAt(end), `it is not JSON (${cause.toLowerCase()})`);
    }
    for (const { offset, length } of (tree.type === "array" && tree.children) || [tree]) {
      const at = start + offset;
      values.push({ number: lineAt(at), text: text.slice(at, at + length) });
    }
    start = end;
  }
  return values;
}
