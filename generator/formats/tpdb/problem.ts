import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { readAri } from "./ari.ts";
import { readSrs } from "./srs.ts";
import { ARROW, readTextbook } from "./textbook.ts";
import { readXml } from "./xml-reader.ts";

const MAX_CHARACTERS = 20_000_000;

/** Reads rules as a book prints them, or in any of TPDB's three formats. The text tells which. */
export function readTerminationProblem(file: string): RewritingSystem {
  if (file.length > MAX_CHARACTERS) {
    throw new InputError(`The problem has more than ${MAX_CHARACTERS} characters`);
  }
  const text = file.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const start = text.trimStart();
  if (start === "") throw new InputError("The problem is empty");
  if (start.startsWith("<")) return readXml(text);
  if (/^(;|\(\s*(format|meta-info|fun|rule)\s)/.test(start)) return readAri(text);
  if (/^\(\s*[A-Z]{3,}[\s)]/.test(start) || /\(\s*RULES\b/.test(start)) return readSrs(text);
  if (ARROW.test(text)) return readTextbook(text);
  throw new InputError(
    "These are not rules, such as ab -> ba, aa -> b, nor an SRS, ARI or TPDB XML problem",
  );
}
