import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { censusIndex } from "../../generator/ranges/enumerations.ts";
import { useSite } from "./harness.ts";

const site = useSite();

async function openMap(options) {
  const page = await site.open("census/", options);
  const map = page.getByRole("application", { name: "Census map" });
  await map.scrollIntoViewIfNeeded();
  const { width, height } = await map.boundingBox();
  const positionOf = (label) => {
    const index = censusIndex(label);
    return { x: (((index % 512) + 0.5) * width) / 512, y: (((index >> 9) + 0.5) * height) / 511 };
  };
  return { page, map, positionOf };
}

test.each(["light", "dark"])("in %s, pixels, legend and CSV agree", async (colorScheme) => {
  const { page } = await openMap({ colorScheme });
  const legend = await page.locator("census-map").evaluate(async (map) => {
    const image = map.querySelector("img");
    await image.decode();
    const context = new OffscreenCanvas(512, 511).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, 512, 511);
    const pixels = {};
    for (let i = 0; i < data.length; i += 4) {
      const colour = `rgb(${data[i]}, ${data[i + 1]}, ${data[i + 2]})`;
      pixels[colour] = (pixels[colour] ?? 0) + 1;
    }
    return Array.from(map.querySelectorAll("th.badge"), (cell) => ({
      method: cell.dataset.method,
      stated: Number(cell.nextElementSibling.textContent.replace(/\D/g, "")),
      pixels: pixels[getComputedStyle(cell, "::before").backgroundColor] ?? 0,
    }));
  });
  const lines = readFileSync(join(site.folder, "downloads/census.csv"), "utf8").trimEnd();
  const methods = lines
    .split("\n")
    .slice(1)
    .map((line) => line.split(",")[3] || "unsolved");
  for (const { method, stated, pixels } of legend) {
    const listed = methods.filter((other) => other === method).length;
    expect({ method, pixels, listed }).toEqual({ method, pixels: stated, listed: stated });
  }
  expect(legend.reduce((sum, { stated }) => sum + stated, 0)).toBe(261_632);
});

test("a click on a pixel opens its monoid", async () => {
  const { page, map, positionOf } = await openMap();
  await map.click({ position: positionOf("babbababa-abbaba") });
  await page.waitForURL(/lookup/);
  expect(new URL(page.url()).searchParams.get("p")).toBe("babbababa-abbaba");
});

test("the keyboard moves over the map, stops at its edge, and opens a page", async () => {
  const { page, map } = await openMap();
  await map.focus();
  const press = async (key, times) => {
    for (let i = 0; i < times; i++) await page.keyboard.press(key);
  };
  await press("Shift+ArrowUp", 32);
  await press("Shift+ArrowLeft", 32);
  expect(await page.locator(".map-readout a").textContent()).toBe("ba = a");
  await press("ArrowDown", censusIndex("baaba-a") / 512);
  await press("Enter", 1);
  await page.waitForURL(site.url("m/baaba-a/"));
});

test("a tap names a monoid without leaving the map", async () => {
  const { page, map, positionOf } = await openMap({ hasTouch: true });
  await map.tap({ position: positionOf("bbabababa-aabbabbba") });
  expect(await page.locator(".map-readout a").getAttribute("href")).toMatch(/p=bbabab.*-aabbab/);
  expect(page.url()).toBe(site.url("census/"));
});

test("without JavaScript the map and both tables are still there", async () => {
  const page = await site.open("census/", { javaScriptEnabled: false });
  expect(await page.getByRole("img", { name: /one pixel for each/ }).isVisible()).toBe(true);
  expect(await page.getByRole("row", { name: /^Total/ }).innerText()).toMatch(/261,632\s+261,632/);
});
