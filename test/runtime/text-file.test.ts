import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../generator/runtime/encoding.ts";
import { contentLines, openTextFile, textFileOf } from "../../generator/runtime/text-file.ts";
import { scratchFolder } from "../scratch.ts";

const TEXT = "ba²ba = a\n\n# “café”\nab = 1\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const read = async (bytes) => textFileOf(await decodeText(bytes, "f"), "f");

describe("a text file", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
    ["UTF-16LE", utf16(TEXT)],
    ["UTF-16BE", utf16(TEXT).swap16()],
    ["Windows-1252", Buffer.from(TEXT.replace("“", "\x93").replace("”", "\x94"), "latin1")],
    ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ])("is read from %s", async (_, bytes) => {
    expect((await read(bytes)).text()).toBe(TEXT);
    expect([...contentLines(await read(bytes))]).toEqual([
      { number: 1, text: "ba²ba = a" },
      { number: 4, text: "ab = 1" },
    ]);
  });

  test("in UTF-8 is never taken for anything else, however few or late its signs are", async () => {
    const remarks = ["", "café", "The monoid of Gödel, which is not the one that is in the paper"];
    const texts = ["", "ab = 1", "ba²ba = a", "⟨a, b | ab = 1⟩", "ab = ε", "a·b = é"].flatMap(
      (text) => [text, ...remarks.map((remark) => `# ${remark}\n${text}\n`)],
    );
    for (const text of [...texts, `${"abba = ba\n".repeat(100_000)}ab = ε`]) {
      expect((await read(Buffer.from(text))).text()).toBe(text);
    }
  });

  test.each([
    ["a spreadsheet", Buffer.from("PK\x03\x04rest")],
    ["compressed", gzipSync("ab=1")],
    ["zeros", Buffer.alloc(100)],
    ["UTF-8 with a stray byte", Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])])],
  ])("is refused if it is %s", async (_, bytes) => {
    await expect(read(bytes)).rejects.toThrow(/^f: it is not text in UTF-8/);
  });

  test("is named if it is missing or a folder", async () => {
    const folder = scratchFolder();
    await expect(openTextFile(`${folder}/x`)).rejects.toThrow(`${folder}/x: there is no such file`);
    await expect(openTextFile(folder)).rejects.toThrow("it is a folder");
  });
});

test("a reading as Windows-1252 gets a note, and no other does", async () => {
  const notes = [];
  for (const bytes of [
    Buffer.from("ab = 1"),
    Buffer.from("é = 1"),
    Buffer.from("é = 1", "latin1"),
  ]) {
    await decodeText(bytes, "f", (text) => notes.push(text));
  }
  expect(notes).toEqual([expect.stringContaining("f is read as Windows-1252")]);
});
