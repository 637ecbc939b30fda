import { once } from "node:events";
import {
  appendFileSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cachedCensus } from "../../generator/census/cache.ts";
import { cacheDirectory } from "../../generator/runtime/locations.ts";
import { tryLock } from "../../generator/runtime/lock.ts";
import { copyProject, startDev } from "../site/project-copy.ts";
import { fixtureEnv, run } from "../site/run.ts";
import { useScratch } from "../site/scratch.ts";
import { launchChromium } from "./chromium.ts";

const at = useScratch();
let server, browser, page, finishCensus;

beforeAll(async () => {
  const env = await fixtureEnv();
  await cachedCensus({ store: env.MONOIDS_STORE });
  copyProject(at());
  // The server finds an empty cache, and waits as if another process were checking the census.
  mkdirSync(at(".cache"));
  const names = readdirSync(cacheDirectory()).filter((name) => /^census-.*\.json$/.test(name));
  const locks = names.map((name) => tryLock(at(".cache", `${name}.lock`)));
  finishCensus = () => {
    for (const name of names) copyFileSync(join(cacheDirectory(), name), at(".cache", name));
    for (const unlock of locks.splice(0)) unlock();
  };
  server = await startDev(at(), { ...env, MONOIDS_CACHE: at(".cache") });
  browser = await launchChromium();
  page = await browser.newPage();
  page.setDefaultTimeout(120_000);
});

afterAll(async () => {
  await browser?.close();
  if (server?.child.kill()) await once(server.child, "exit");
});

const get = (path) => fetch(server.url + path);
const see = (text) => page.getByText(text).first().waitFor();
const edit = (path, from, to) =>
  writeFileSync(at(path), readFileSync(at(path), "utf8").replace(from, to));

/** A page hears of changes only once Vite's client has connected. */
async function open(path) {
  const connected = page.waitForEvent("console", (message) => /connected/.test(message.text()));
  await page.goto(server.url + path);
  await connected;
}

test("the home page shows at once, and its figures when the census has been checked", async () => {
  await open("");
  await see("The census is being rechecked");
  expect(await page.locator("main").innerText()).not.toMatch(/\d{3}/);
  finishCensus();
  await see("261,632");
});

test("the search box leads to any monoid, and says that there is no text index", async () => {
  await open("about/");
  const box = page.getByRole("searchbox");
  await box.fill("bicyclic");
  await see("Only a built site has a text index");
  await box.fill("bbbbaba=aa");
  await box.press("Enter");
  await page.waitForURL("**/m/bbbbaba-aa/");
  await see("The word problem is decidable");
});

test("every kind of page and file is served", async () => {
  const pages = "browse/ statistics/ census/ unsolved/ monoids/ random/ methods/ tools/ glossary/";
  const files =
    "data/table/table.json data/map-dark.png downloads/unsolved.zip downloads/certificates.zip sitemap-1.xml";
  for (const path of `${pages} ${files} m/ab-1 m/ab-1/page.mdx`.split(" ")) {
    const response = await get(path);
    expect([path, response.status]).toEqual([path, 200]);
    expect((await response.arrayBuffer()).byteLength).toBeGreaterThan(100);
  }
  expect(await (await get("m/baaba-a/certificate.json")).json()).toHaveProperty("criterion");
  const stored = join((await fixtureEnv()).MONOIDS_STORE, "00.txt");
  expect(await (await get("store/00.txt")).text()).toBe(readFileSync(stored, "utf8"));
  for (const path of ["m/a-baaba/", "m/nonsense/", "m/ab-1/none", "store/none", "methods/none/"]) {
    expect([path, (await get(path)).status]).toEqual([path, 404]);
  }
});

test("a new essay shows, and so does each change to it, a fault included", async () => {
  const essay = at("content/monoids/bbbbaba-aa.mdx");
  await open("m/bbbbaba-aa/");
  writeFileSync(essay, "A first draft.\n");
  await see("A first draft.");
  await open("m/bbbbaba-aa/");
  appendFileSync(essay, `\nSee <Cite id="nobody" />.\n`);
  await see(`bbbbaba-aa.mdx:3: no file in content/bibliography has the key "nobody"`);
  writeFileSync(essay, `A second draft, after <Cite id="nyberg-brodda-2021" />.\n`);
  await see("A second draft, after Nyberg-Brodda 2021.");
});

test("Lookup works, and links to the essay", async () => {
  await open("lookup/?p=xy%3D1");
  await page.getByRole("link", { name: "an essay on this monoid" }).click();
  await page.locator(".essay").waitFor();
});

test.each([
  ["an article", "methods/watier/", "content/methods/watier.mdx", /$/, "\nEdited.\n"],
  ["an Astro component", "m/ab-1/", "src/components/article/Cite.astro", "{text}", `"Edited."`],
  ["a Preact component", "m/aa-1/", "src/components/monoid/Sidebar.tsx", "How to cite", "Edited."],
])("%s shows as it is saved", async (_, path, file, from, to) => {
  await open(path);
  expect(await page.getByText("Edited.").count()).toBe(0);
  edit(file, from, to);
  await see("Edited.");
});

test("a style shows as it is saved", async () => {
  await open("m/aa-1/");
  appendFileSync(at("src/styles/text.css"), "h1 { display: none; }\n");
  await page.locator("h1").waitFor({ state: "hidden" });
});

test("a port that cannot be one is refused", async () => {
  const { status, stderr } = await run(process.execPath, [
    at("generator/launcher/dev.mjs"),
    "--port",
    "x",
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("--port")]);
});
