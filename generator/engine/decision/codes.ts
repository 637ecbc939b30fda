import type { Word } from "../kernel/words/word.ts";

const CHUNK = 8192;

/** The word with these character codes. One built letter by letter would take 30 bytes for each. */
export function wordOfCodes(codes: Uint16Array | readonly number[]): Word {
  const chunks: Word[] = [];
  for (let at = 0; at < codes.length; at += CHUNK) {
    chunks.push(Reflect.apply(String.fromCharCode, undefined, codes.slice(at, at + CHUNK)));
  }
  return chunks.join("");
}
