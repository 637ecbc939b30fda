import { InputError } from "../engine/kernel/words/input-error.ts";
import type { Note } from "../engine/notation/doubts.ts";

const includeEncodings = ["ascii", "utf-8", "utf-16-le", "utf-16-be", "windows-1252"];

/**
 * The text that `bytes` hold. The package chardet is no substitute for jschardet: it takes a short
 * UTF-8 file with English in it for Latin-1. Throws `InputError`.
 */
export async function decodeText(bytes: Uint8Array, name: string, note?: Note): Promise<string> {
  // They take a tenth of a second to load, and most questions read no file.
  const [{ chardet }, iconv] = await Promise.all([import("jschardet"), import("iconv-lite")]);
  const { encoding } = chardet.detect(bytes, { includeEncodings, maxBytes: bytes.length + 1 });
  if (encoding === "Windows-1252") {
    note?.(`${name} is read as Windows-1252; if that is wrong, save it as UTF-8`);
  }
  try {
    return iconv.decode(bytes, encoding ?? "", { fatal: true });
  } catch {
    throw new InputError(
      `${name}: it is not text in UTF-8, UTF-16 or Windows-1252; unpack an archive, and save a spreadsheet as CSV`,
    );
  }
}
