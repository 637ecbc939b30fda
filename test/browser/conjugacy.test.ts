import { expect, test } from "vitest";
import { violationsIn } from "./axe.ts";
import { useSite } from "./harness.ts";

const site = useSite();

const outcomes = (page) => () =>
  page.locator("#answer .result").evaluateAll((boxes) => boxes.map((box) => box.dataset.outcome));

test("it decides what is typed, keeps it in the address, and settles every example", async () => {
  const page = await site.open("tools/conjugacy/");
  await page.getByLabel("Presentation", { exact: true }).fill("sts = tst");
  await page.getByLabel("Word U").fill("s");
  await page.getByLabel("Word V").fill("t");
  await page.keyboard.press("Enter");
  await expect.poll(outcomes(page)).toEqual(["yes", "no"]);
  expect(await page.locator("#answer").innerText()).toMatch(/by x\s=\sts and y\s=\sst\./);
  expect(new URL(page.url()).searchParams.get("p")).toBe("sts = tst");
  expect(await violationsIn(page)).toEqual([]);

  await page.setViewportSize({ width: 375, height: 700 });
  for (const link of await page.locator(".chips a").all()) {
    await link.click();
    await expect.poll(outcomes(page)).toHaveLength(2);
    expect(await outcomes(page)()).not.toContain("unknown");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  }
});

test("a presentation alone gets the analysis of its system", async () => {
  const page = await site.open("tools/conjugacy/?p=ab%3D1");
  await page.getByText("Every rule shortens a word.").waitFor();
  expect(await outcomes(page)()).toEqual([]);
});

test.each([
  ["p=ab%3D1&u=a&v=ac", /Second word: .*"c"/],
  ["p=ab%3D1&u=a", /Give both words/],
])("the mistake in %s is named", async (query, message) => {
  const page = await site.open(`tools/conjugacy/?${query}`);
  await expect.poll(() => page.locator("#status").innerText()).toMatch(message);
});
