import { expect, test } from "vitest";
import { openStore } from "../../generator/store/directory.ts";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { solve } from "../../generator/engine/decision/solve.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { Oracle } from "../../src/worker/questions.ts";
import { pageFor, textOf } from "../pages/pages.ts";

/** Asks as a page's form would, with the page's own files. */
async function ask(typed, ask, x, y = "") {
  const { file, frontmatter } = await pageFor(typed);
  const texts = [file["complete.json"], file["certificate.json"]].filter(Boolean);
  const oracle = new Oracle(
    frontmatter.presentation,
    texts.map((text) => JSON.parse(text)),
  );
  const { outcome, html, steps } = oracle.answer({ ask, x, y }, () => {});
  const lines = steps?.lines.map((line) =>
    textOf(line.html.replace(/<mark.*?>(.*?)<\/mark>/, "[$1]")),
  );
  return { outcome, text: textOf(html), lines };
}

test("equal words come with a derivation", async () => {
  expect(await ask("ab=1", "equal", "a^2 b^2", "1")).toMatchObject({
    outcome: "yes",
    lines: ["a[ab]b", "[ab]", "1"],
  });
});

test("different words come with a reason", async () => {
  const { outcome, text } = await ask("ab=1", "equal", "ba", "1");
  expect(outcome).toBe("no");
  expect(text).toMatch(/^Different: ba ≠ 1\. \S/);
});

test("a long normal form is given whole", async () => {
  const { text } = await ask("ab=1", "normal-form", "(bba)^200 a^9");
  expect(text).toContain("b^201a^10");
  expect((await ask("aa=a", "normal-form", "a^1000000")).text).toContain("Normal form: a.");
  expect((await ask("<a,b|aa=a>", "normal-form", "(aab)^100")).text).toContain("ab".repeat(100));
});

test("Adian’s algorithm decomposes as in the survey, §4.1, and from the right on a mirror", async () => {
  expect((await ask("babba=aba", "adian", "abbababab")).lines[0]).toBe("ab | bab | [aba]b");
  expect((await ask("abbab=aba", "adian", "babababba")).lines[0]).toBe("b[aba] | bab | ba");
});

test("an endless run is cut off and answered", async () => {
  const { outcome, lines } = await ask("baabbaa=a", "adian", "bbaaa");
  expect(outcome).toBe("no");
  expect(lines).toHaveLength(200);
});

test("a bad word is named", async () => {
  await expect(ask("ab=1", "equal", "a", "ac")).rejects.toThrow(/second word: "c" is not/);
});

test("a normal form with an added generator is read back", async () => {
  const [, form] = /^Normal form: (\w*c\w*)/.exec(
    (await ask("aba=bab", "normal-form", "bab")).text,
  );
  expect((await ask("aba=bab", "equal", form, "aba")).outcome).toBe("yes");
  expect((await ask("aba=bab", "equal", form, "abb")).outcome).toBe("no");
  expect((await ask("aba=bab", "normal-form", form)).text).toContain(`Normal form: ${form}.`);
});

test("a monoid with no certificate still answers easy questions", async () => {
  const presentation = parsePresentation("baaababaaa=aaba");
  expect((await solve(presentation, { effort: 0 })).status).toBe("unsolved");
  const answer = (question) => new Oracle(presentation, []).answer(question, () => {}).outcome;
  expect(answer({ ask: "equal", x: "baaababaaab", y: "aabab" })).toBe("yes");
  expect(answer({ ask: "equal", x: "a", y: "b" })).toBe("no");
  expect(answer({ ask: "normal-form", x: "a" })).toBe("unknown");
});

test("with no complete system, the normal form is the least word", async () => {
  expect((await ask("abbaab=ba", "normal-form", "abbaabb")).text).toContain("Normal form: bab,");
});

test("equal long words get one normal form, though no shortest word is in reach", async () => {
  const side = "xyxxyxxyxxxxxxxy";
  const word = `yx${side}xxxxxyxy${side.slice(0, -2)}${side}yyx${side.slice(2)}`;
  const certificate = openStore().entry(labelOf(parsePresentation(`${side} = x`))).certificate;
  const oracle = new Oracle(parsePresentation(`${side} = x`), [certificate]);
  const [first, second] = [word, word.replace("x", side)].map((x) =>
    textOf(oracle.answer({ ask: "normal-form", x }, () => {}).html),
  );
  expect(word).toHaveLength(73);
  expect(first).toMatch(/^Normal form: .* It need not be shortest/s);
  expect(second.split(",")[0]).toBe(first.split(",")[0]);
});
