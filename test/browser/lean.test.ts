import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deadLinks } from "../site/dead-links.ts";
import { useSite } from "./harness.ts";

const full = useSite();
const lean = useSite({ lean: true });

/** Chromium drops a tab's downloads beyond ten a second. */
const DOWNLOADS_PER_TAB = 10;

test("a lean site has only the page in a monoid's folder, and no dead link", () => {
  const files = readdirSync(join(lean.folder, "m"), { recursive: true, withFileTypes: true });
  const names = new Set(files.filter((file) => file.isFile()).map(({ name }) => name));
  expect([...names].sort()).toEqual([".stamp.json", "index.html"]);
  expect(deadLinks(lean.folder)).toEqual([]);
});

test.each(["ab-1", "bababbbabba-a", "baaaba-aba"])(
  "a click on each download of %s saves the file that a full build writes",
  async (label) => {
    const folder = join(full.folder, "m", label);
    const names = readdirSync(folder).filter((name) => !/^(\.|index\.html)/.test(name));
    expect(names).toContain("page.mdx");
    let page;
    for (const [index, name] of names.entries()) {
      if (index % DOWNLOADS_PER_TAB === 0) {
        page = await lean.open(`m/${label}/`);
        expect(page.workers()).toEqual([]);
      }
      const pending = page.waitForEvent("download");
      await page.locator(".downloads").getByRole("link", { name, exact: true }).click();
      const download = await pending;
      expect(download.suggestedFilename()).toBe(`${label}.${name}`);
      expect(readFileSync(await download.path(), "utf8"), name).toBe(
        readFileSync(join(folder, name), "utf8"),
      );
    }
  },
);

test("Try it and Recheck work without the files", async () => {
  const page = await lean.open("m/baaba-a/?x=baaba&y=a&ask=equal");
  await expect.poll(() => page.locator(".try-it > .result").innerText()).toMatch(/^Equal/);
  await page.locator(".recheck button").dispatchEvent("click");
  await expect.poll(() => page.locator(".recheck > .result").textContent()).toMatch(/^Accepted/);
});

test("a download that fails says why, and works at the next click", async () => {
  const page = await lean.open("m/bababbbabba-a/");
  const link = page.locator(".downloads").getByRole("link", { name: "adian.ari" });
  await page.context().route("**/store/*", (route) => route.abort());
  await link.click();
  await expect
    .poll(() => page.locator(".downloads + .status").innerText())
    .toMatch(/could not be loaded/);
  await page.context().unroute("**/store/*");
  const pending = page.waitForEvent("download");
  await link.click();
  expect((await pending).suggestedFilename()).toBe("bababbbabba-a.adian.ari");
});

test("Lookup finds an entry's names, and a file's address leads there", async () => {
  const page = await lean.open("m/baaaba-aba/adian.ari");
  await page.waitForURL(lean.url("lookup/**"));
  await expect.poll(() => page.locator("main").innerText()).toContain("Plain *text*");
});

test("Browse has the table, and the pages", async () => {
  const page = await lean.open("browse/?q=page:yes label:baaba-a");
  expect(await page.locator("tbody a").evaluate((a) => a.href)).toBe(lean.url("m/baaba-a/"));
});

test("without JavaScript, the page says why its files cannot be had", async () => {
  const page = await lean.open("m/baaba-a/", { javaScriptEnabled: false });
  expect(await page.locator("main").innerText()).toContain("your browser makes");
});
