import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { deadLinks } from "../site/dead-links.ts";
import { OTHER_BASE, useSite } from "./harness.ts";

const site = useSite({ base: OTHER_BASE });

async function search(text) {
  const page = await site.open();
  await page.locator("input[type=search]").first().fill(text);
  return page;
}

test("under a base path, no link is dead or leaves the site", () => {
  expect(deadLinks(site.folder, OTHER_BASE)).toEqual([]);
});

test("under a base path, a presentation leads to its page and its downloads", async () => {
  const page = await search("b a^2 b a = a");
  await page.keyboard.press("Enter");
  await page.waitForURL(site.url("m/baaba-a/"));
  const link = await page
    .locator("a[href$='adian.ari']")
    .first()
    .evaluate((a) => a.href);
  expect(await (await page.request.get(link)).text()).toContain("(format TRS)");
});

test("under a base path, a word finds a page", async () => {
  const page = await search("bicyclic");
  await page.locator(`.search-results a[href="${OTHER_BASE}m/ab-1/"]`).first().click();
  await page.waitForURL(site.url("m/ab-1/"));
  expect(await page.title()).toMatch(/bicyclic/i);
});

test("under a base path, a label with no page is shown by Lookup", async () => {
  const page = await site.open("m/bbabbaba-a/");
  await page.waitForURL(site.url("lookup/**"));
  await expect.poll(() => page.locator("main .verdict").textContent()).toMatch(/decidable/i);
});

test.each(["", "about/", "m/ab-1/"])(
  "the page /%s has the links that the builder gave",
  async (path) => {
    const footer = (await site.open(path)).locator("footer");
    const links = { source: "Source", install: "Install the command", report: "Report an error" };
    for (const [name, text] of Object.entries(links)) {
      expect(await footer.getByRole("link", { name: text }).getAttribute("href")).toBe(
        `https://example.org/${name}?a&b`,
      );
    }
  },
);

test("GitHub Pages is told to serve the files as they are", () => {
  expect(readdirSync(site.folder)).toContain(".nojekyll");
});
