import { expect, test } from "vitest";
import { jsonTexts } from "../../generator/runtime/json-file.ts";
import { textFileOf } from "../../generator/runtime/text-file.ts";

const read = (text) => Array.fromAsync(jsonTexts(textFileOf(text, "f")));
const VALUE = { a: ['"]', 1], b: { c: null, d: [true, "\\"] }, e: 2 };
const LINES = JSON.stringify(VALUE, null, 2).split("\n");

test("a fault on any line is reported there, below comments and blank lines", async () => {
  for (const [index, line] of LINES.entries()) {
    for (const bad of [`@${line}`, `${line} 'x'`, `${line} "x`]) {
      const text = `# comment\n\n${LINES.with(index, bad).join("\n")}`;
      await expect(read(text), text).rejects.toThrow(`f, line ${index + 3}: it is not JSON`);
    }
  }
});

test("a trailing comma is reported at its bracket, and a cut at the last line", async () => {
  await expect(read(`{\n"a": [\n1,\n]\n}`)).rejects.toThrow(/line 4: .*comma stands before/);
  await expect(read(`{\n"a": 1,\n}`)).rejects.toThrow(/line 3: .*comma stands before/);
  await expect(read(`{\n"a": [\n1\n]\n`)).rejects.toThrow(/line 4: .*close brace expected/);
});

test("each value has the line on which it starts", async () => {
  const text = LINES.join("\n");
  const starts = async (input) =>
    (await read(input)).map(({ number, text }) => [number, JSON.parse(text)]);
  const at = (...numbers) => numbers.map((n) => [n, VALUE]);
  expect(await starts(`[\n${text},\n${text}\n]`)).toEqual(at(2, 2 + LINES.length));
  expect(await starts(`${text}\n${text}\n${text}`)).toEqual(
    at(1, 1 + LINES.length, 1 + 2 * LINES.length),
  );
  expect(await starts(`["a",\n["b", [1]]]`)).toEqual([
    [1, "a"],
    [2, ["b", [1]]],
  ]);
});
