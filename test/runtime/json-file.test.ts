import { expect, test } from "vitest";
import { jsonTexts } from "../../generator/runtime/json-file.ts";
import { textFileOf } from "../../generator/runtime/text-file.ts";

const read = (text) => [...jsonTexts(textFileOf(Buffer.from(text), "f"))];
const VALUE = { a: ['"]', 1], b: { c: null, d: [true, "\\"] }, e: 2 };
const LINES = JSON.stringify(VALUE, null, 2).split("\n");

test("a fault on any line is reported there, below comments and blank lines", () => {
  LINES.forEach((line, index) => {
    for (const bad of [`@${line}`, `${line} 'x'`, `${line} "x`]) {
      const text = `# comment\n\n${LINES.with(index, bad).join("\n")}`;
      expect(() => read(text), text).toThrow(`f, line ${index + 3}: it is not JSON`);
    }
  });
});

test("a trailing comma is reported with its bracket, and a cut at the last line", () => {
  expect(() => read(`{\n"a": [\n1,\n]\n}`)).toThrow(/line 3: .*comma.*line 4/);
  expect(() => read(`{\n"a": 1,\n}`)).toThrow(/line 2: .*comma.*line 3/);
  expect(() => read(`{\n"a": [\n1\n]`)).toThrow(/line 4: /);
});

test("each value has the line on which it starts", () => {
  const text = LINES.join("\n");
  const starts = (input) => read(input).map(({ number, text }) => [number, JSON.parse(text)]);
  expect(starts(`[\n${text},\n${text}\n]`)).toEqual([2, 2 + LINES.length].map((n) => [n, VALUE]));
  expect(starts(`${text}\n${text}`)).toEqual([1, 1 + LINES.length].map((n) => [n, VALUE]));
});
