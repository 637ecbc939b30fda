import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readStructure } from "../../generator/formats/hyperbolic/reader.ts";
import { violationsIn } from "./axe.ts";
import { useSite } from "./harness.ts";

const site = useSite();

const textOf = (page, selector) => () => page.locator(selector).innerText();
const row = (page, name) => page.getByRole("row", { name }).innerText();

async function expectEveryExampleAnswered(page) {
  for (const link of await page.locator(".chips a").all()) {
    await link.click();
    const isAssumed = (await link.innerText()).startsWith("Grammar");
    const box = page.locator(`#answer .result${isAssumed ? "" : ":not([data-outcome=unknown])"}`);
    await box.filter(isAssumed ? { hasText: "every answer below assumes it" } : {}).waitFor();
    expect(new URL(page.url()).search).toBe(await link.getAttribute("href"));
  }
}

async function expectAccessibleAndNarrow(page) {
  expect(await violationsIn(page)).toEqual([]);
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
}

describe("the epigroup tool", () => {
  test("decides what is typed, keeps it in the address, and goes back", async () => {
    const page = await site.open("tools/epigroups/");
    for (const [identity, answer] of [
      ["(x y)^w x = x (y x)^ω", "The identity holds"],
      ["(x y)^(w+1) = x^w y^w", "The identity fails"],
    ]) {
      await page.getByLabel("Identity").fill(identity);
      await page.keyboard.press("Enter");
      await expect.poll(textOf(page, "#answer")).toContain(answer);
      expect(new URL(page.url()).searchParams.get("q")).toBe(identity);
    }
    expect(await page.getByRole("region", { name: "Multiplication table" }).isVisible()).toBe(true);
    await expectAccessibleAndNarrow(page);
    await page.goBack();
    await expect.poll(textOf(page, "#answer")).toContain("The identity holds");
    await expectEveryExampleAnswered(page);
  });

  test("names the place of a mistake in an address", async () => {
    const page = await site.open(`tools/epigroups/?q=${encodeURIComponent("x = x <b>")}`);
    await expect.poll(textOf(page, "#status")).toBe(`Unexpected "<" (at character 7).`);
  });

  test("keeps a long identity over the skip link and a reload", async () => {
    const page = await site.open("tools/epigroups/");
    await page.getByLabel("Identity").fill(`${"x^w ".repeat(5000)}= x^w`);
    await page.getByRole("button", { name: "Decide" }).click();
    await page.getByRole("link", { name: "Skip to the content" }).press("Enter");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("content");
    await page.reload();
    await expect.poll(textOf(page, "#answer")).toContain("The identity holds");
  });
});

describe("the word-hyperbolic tool", () => {
  test("tests a presentation from the address, compares words and offers the structure", async () => {
    const page = await site.open("tools/hyperbolic/?q=ab%3D1&u=ba&v=baaa");
    expect(await row(page, /^group/)).toContain("a has no inverse");
    expect(await row(page, /^R-related/)).toContain("yes");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Download the structure" }).click(),
    ]);
    const { letters } = readStructure(readFileSync(await download.path(), "utf8"));
    expect(letters).toEqual(["a", "b", "1"]);
    await expectAccessibleAndNarrow(page);
    await expectEveryExampleAnswered(page);
  });

  test("can be cancelled, and then says what is wrong with a file or that it cannot tell", async () => {
    const page = await site.open("tools/hyperbolic/?q=a%5E5000%3Da&u=a%5E4000&v=a%5E3000");
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect.poll(textOf(page, "#status")).toBe("Cancelled.");
    for (const [text, place, answer] of [
      [
        "format: word-hyperbolic 1\nletters: a\ntable:\n<b>",
        "#status",
        `Line 4, column 1: "<b>" is not`,
      ],
      ["ab = ba", "#answer", "It may still be word-hyperbolic"],
    ]) {
      await page.getByLabel("A presentation or a structure file").fill(text);
      await page.getByRole("button", { name: "Test" }).click();
      await expect.poll(textOf(page, place)).toContain(answer);
    }
  });
});
