import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { detectEncoding } from "../../generator/runtime/encoding.ts";
import { contentLines, openTextFile, textFileOf } from "../../generator/runtime/text-file.ts";
import { scratchFolder } from "../scratch.ts";

const TEXT = "ba²ba = a\n\n# “café”\nab = 1\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const read = (bytes) => textFileOf(bytes, "f");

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
  ])("is read from %s", (_, bytes) => {
    expect(read(bytes).text()).toBe(TEXT);
    expect([...contentLines(read(bytes))]).toEqual([
      { number: 1, text: "ba²ba = a" },
      { number: 4, text: "ab = 1" },
    ]);
  });

  test("keeps letters and line endings whole across its chunks", () => {
    for (let padding = 0; padding < 7; padding++) {
      const text = "a".repeat(padding) + "⟨α\r\n".repeat(20_000) + "end";
      const lines = Array.from(read(Buffer.from(text)).lines(), (line) => line.text);
      expect(lines.join("|")).toBe(text.replaceAll("\r\n", "|"));
    }
  });

  test.each([
    [Buffer.from("PK\x03\x04rest"), /spreadsheet/],
    [gzipSync("ab=1"), /compressed/],
    [Buffer.alloc(100), /not a text file/],
    [Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]), /line 5: it mixes UTF-8/],
  ])("is refused if it is something else", (bytes, message) => {
    expect(() => read(bytes)).toThrow(message);
  });

  test("is named if it is missing or a folder", async () => {
    const folder = scratchFolder();
    await expect(openTextFile(`${folder}/x`)).rejects.toThrow(`${folder}/x: there is no such file`);
    await expect(openTextFile(folder)).rejects.toThrow("it is a folder");
  });
});

test("XML is read in the encoding that it declares, and a guess is shown", () => {
  const bytes = (start) => Buffer.from(`${start}\n<name>\xe5</name>`, "latin1");
  const xml = bytes(`<?xml version="1.0" encoding="windows-1253"?>`);
  expect(textFileOf(xml, "f").text()).toContain("ε");
  const notes = [];
  expect(detectEncoding(bytes(""), "f", (text) => notes.push(text))).toBe("windows-1252");
  expect(notes).toEqual([expect.stringContaining(`line 2 has "å"`)]);
});
