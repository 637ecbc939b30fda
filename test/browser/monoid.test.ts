import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readTerminationProblem } from "../../generator/formats/tpdb/problem.ts";
import { useSite } from "./harness.ts";

const site = useSite();

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const textOf = (page, selector) => expect.poll(() => page.locator(selector).innerText());

test("a page reads fully without JavaScript", async () => {
  const page = await site.open("m/baaba-a/", { javaScriptEnabled: false });
  const text = await page.locator("main").innerText();
  for (const part of ["decidable", "Why", "Normal forms", "Adian’s algorithm", "adian.ari"]) {
    expect(text).toContain(part);
  }
  expect(text).toContain("This needs JavaScript");
});

test("on a phone, Try it, the properties and the downloads come before the proof", async () => {
  const page = await site.open("m/baaba-a/", { viewport: { width: 375, height: 700 } });
  const parts = [".verdict", ".contents", ".try-it", ".key-facts .formats", "#why", ".related"];
  const tops = [];
  for (const part of parts) tops.push((await page.locator(part).boundingBox()).y);
  expect(tops).toEqual(tops.toSorted((x, y) => x - y));

  await page.getByLabel("Contents").getByRole("link", { name: "Structure" }).click();
  expect((await page.locator("#structure").boundingBox()).y).toBeLessThan(100);
});

test("a page loads under 30 KB of compressed script, and no worker, until it is used", async () => {
  const page = await site.open("m/ab-1/");
  const bodies = [];
  page.on("response", (response) => response.url().endsWith(".js") && bodies.push(response.body()));
  await page.route("**", (route) => route.continue());
  await page.goto(site.url("m/baaba-a/"), { waitUntil: "networkidle" });
  const inline = await page.locator("script:not([src])").allTextContents();
  const sizes = [...(await Promise.all(bodies)), ...inline].map((body) => gzipSync(body).length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(30_000);
  expect(page.workers()).toEqual([]);
});

test("Adian’s system is downloaded, from a stable address", async () => {
  const page = await site.open("m/baaba-a/");
  const pending = page.waitForEvent("download");
  await page.getByRole("link", { name: "adian.ari" }).click();
  const download = await pending;
  expect(download.url()).toBe(site.url("m/baaba-a/adian.ari"));
  expect(download.suggestedFilename()).toBe("baaba-a.adian.ari");
  const { symbols } = readTerminationProblem(await readFile(await download.path(), "utf8"));
  expect(symbols).toContain("BAABA");
});

test("Try it compares words, and its address repeats the question", async () => {
  const page = await site.open("m/ab-1/");
  await page.getByLabel("Word", { exact: true }).fill("a^12 b^12");
  await page.getByLabel("Compare with").fill("1");
  await press(page, "Are they equal?");
  await textOf(page, ".try-it > .result").toMatch(/^Equal.*12 uses/);

  await page.goto(page.url().replace("y=1", "y=ba"));
  await textOf(page, ".try-it > .result").toMatch(/^Different/);
  expect(await page.getByLabel("Word", { exact: true }).inputValue()).toBe("a^12 b^12");
});

test("Try it steps through a reduction and through Adian’s algorithm", async () => {
  const page = await site.open("m/ab-1/?ask=normal-form&x=a^10b^11");
  const lines = page.locator(".stepper li:visible");
  await textOf(page, ".try-it > .result").toBe("Normal form: b.");
  for (const [button, shown] of Object.entries({ Step: 2, End: 11, Back: 10, Start: 1 })) {
    await press(page, button);
    expect(await lines.count()).toBe(shown);
  }

  await page.goto(site.url("m/baaba-a/?x=bbaaba"));
  await press(page, "Run Adian’s algorithm");
  await textOf(page, ".try-it > .result").toMatch(/^Not divisible/);
  expect(await lines.allInnerTexts()).toEqual(["b | baaba", "ba"]);
});

test("Try it names a bad word, keeps it, and then works again", async () => {
  const page = await site.open("m/ab-1/?x=a<b>&y=1");
  await textOf(page, ".try-it .status").toMatch(/First word: unexpected "<"/);
  expect(await page.getByLabel("Word", { exact: true }).inputValue()).toBe("a<b>");
  await page.getByLabel("Word", { exact: true }).fill("ab");
  await page.keyboard.press("Enter");
  await textOf(page, ".try-it > .result").toMatch(/^Equal/);
  await textOf(page, ".try-it .status").toBe("");
});

test("Try it can be cancelled, and then asked again", async () => {
  const page = await site.open("m/ab-1/");
  await page.context().route("**/complete.json", () => {}, { times: 1 });
  await press(page, "Normal form");
  await press(page, "Cancel");
  await textOf(page, ".try-it .status").toBe("Cancelled.");
  await page.context().unrouteAll({ behavior: "ignoreErrors" });
  await press(page, "Normal form");
  await textOf(page, ".try-it > .result").toMatch(/^Normal form/);
});

test("the certificate is rechecked, and a forged one is rejected", async () => {
  const page = await site.open("m/baaba-a/");
  await press(page, "Recheck in this browser");
  await textOf(page, ".recheck > .result").toMatch(/^Accepted/);

  const real = JSON.parse(await readFile(`${site.folder}/m/baaba-a/certificate.json`, "utf8"));
  const json = { ...real, criterion: { kind: "equal-length" } };
  await page.context().route("**/certificate.json", (route) => route.fulfill({ json }));
  await press(page, "Recheck in this browser");
  await textOf(page, ".recheck > .result").toMatch(/^Rejected: the hypothesis/);
});

test("a name and a note are shown as typed", async () => {
  const page = await site.open("m/baaaba-aba/");
  expect(await page.locator(".names").innerText()).toContain("Plain *text*");
  expect(await page.locator("article").innerText()).toContain("{1+1} <b>x</b>");
});
