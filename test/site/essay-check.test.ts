import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { essayLabels, essayPath } from "../../generator/catalogue/essays.ts";
import { packagePath } from "../../generator/runtime/locations.ts";
import { checkEssay } from "../../generator/site/essay-check.ts";

const PATH = essayPath("ab-1");

test.each([
  [`See <Cite id="nobody" />.`, `content/bibliography has the key "nobody"`],
  [`See <Cite />.`, "<Cite> needs an id"],
  [`A <Term id="nothing">term</Term>.`, `content/glossary has the key "nothing"`],
  [`<Lemma>\n\nText.\n\n</Lemma>`, "no component <Lemma>"],
  [`<Theorem>\n\nText.`, "closing tag"],
  [`If x <3 then.`, "Unexpected character"],
  [`The set {a, b}.`, "a is not defined"],
  [`The set {a b}.`, "Could not parse"],
  [String.raw`So $\nosuch$.`, "Undefined control sequence"],
  [`import X from "../../src/components/examples/X.astro";`, "there is no file"],
])("%j is refused with its file and line", (text, cause) => {
  for (const start of [
    "One.\n\nTwo.\n\n",
    "---\ntitle: One\n---\n\n",
    "---\r\na: b\r\n---\r\n\r\n",
  ]) {
    const check = () => checkEssay(PATH, start + text);
    expect(check).toThrow(`${PATH}:5: `);
    expect(check).toThrow(cause);
  }
});

test("imports, exports and comments are accepted", () => {
  const text = `import Chain from "../../src/components/examples/Chain.astro";
export const size = 3;

{/* A comment. */} {size} {Math.max(1, 2)} \\{a, b\\} $\\{a\\}$

<Chain of="ab=1" />`;
  expect(() => checkEssay(PATH, text)).not.toThrow();
});

test.each(essayLabels())("the essay on %s is accepted", (label) => {
  const text = readFileSync(packagePath(essayPath(label)), "utf8");
  expect(() => checkEssay(essayPath(label), text)).not.toThrow();
});
