import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveSite } from "../../generator/site/serve.ts";
import { deadLinks } from "../site/dead-links.ts";
import { copyProject } from "../site/project-copy.ts";
import { fixtureEnv, run, succeed } from "../site/run.ts";
import { contentsOf, useScratch } from "../site/scratch.ts";
import { violationsIn } from "./axe.ts";
import { launchChromium } from "./chromium.ts";

const ESSAY = String.raw`import Chain from "../../src/components/examples/Chain.astro";
import { labelOf } from "../../generator/engine/kernel/words/label.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";

A <Term id="special">special</Term> monoid with a xylophone, after
<Cite id="nyberg-brodda-2021" at="§2" />: <Presentation of="ab=1" />, in which <Word of="aab" /> is $a^1$.
Compare <Monoid of="ab=ba" />, <Monoid of="aaa=1" /> and [another](/m/aaaa-1/#why).

## Normal forms

<Theorem name="Folklore">

$$
${"a + ".repeat(60)} b
$$

</Theorem>

<Chain of="abdadadacbaca=abdadabdaca" />

~~~json
{ "letters": 2 }
~~~

It's spelt {labelOf(parsePresentation("yx=1"))}.
`;

const at = useScratch();
const essay = (name) => at("project/content/monoids", name);
const LAUNCHER = at("project/generator/launcher/monoids.mjs");
const servers = [];
let options, browser, site;

const buildArgs = (out, ...flags) => [
  ...[LAUNCHER, "build", "--catalogue", at("list.txt"), "--base", "/x/", "--out", at(out)],
  ...flags,
];
const build = (...args) => succeed(process.execPath, buildArgs(...args), options);

beforeAll(async () => {
  options = { env: await fixtureEnv() };
  copyProject(at("project"));
  rmSync(essay(""), { recursive: true });
  mkdirSync(essay(""));
  writeFileSync(essay("ab-1.mdx"), ESSAY);
  writeFileSync(essay("ab-1.mdx~"), "<An editor's backup");
  writeFileSync(essay("aaaaaaaaaaaa-1.mdx"), `Text.\n\n<Monoid of="a=b=c" />\n`);
  writeFileSync(at("list.txt"), "ab=1\nab=ba\nbaaba=a\n");
  await build("site");
  site = contentsOf(at("site"));
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.close();
});

async function open(out, path, viewport) {
  const { server, url } = await serveSite(at(out), { port: 0 });
  servers.push(server);
  const page = await (await browser.newContext({ viewport })).newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url + path);
  return page;
}

async function expectRefusal(message, ...flags) {
  const { status, stderr } = await run(process.execPath, buildArgs("site", ...flags), options);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(contentsOf(at("site"))).toEqual(site);
}

test("an essay is a section of its monoid's page, and fits a narrow screen", async () => {
  const page = await open("site", "m/ab-1/", { width: 360, height: 800 });
  const text = page.locator("h2#essay + .essay");
  expect(await text.innerText()).toMatch(/xylophone, after Nyberg-Brodda 2021, §2[^]*Folklore/);
  expect(await text.locator("h3").getAttribute("id")).toBe("essay-normal-forms");
  expect(await text.innerText()).toContain("It’s spelt ab-1.");
  expect(await text.locator("pre .line span").count()).toBeGreaterThan(1);
  expect(await text.locator(".katex").count()).toBe(2);
  const links = await text
    .locator("a")
    .evaluateAll((all) => all.map((a) => a.getAttribute("href")));
  expect(links.slice(0, 5)).toEqual([
    "/x/glossary/#special",
    "/x/bibliography/#nyberg-brodda-2021",
    "/x/m/ab-ba/",
    "/x/lookup/?p=aaa-1",
    "/x/lookup/?p=aaaa-1#why",
  ]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  expect(await violationsIn(page)).toEqual([]);
  expect(deadLinks(at("site"), "/x/")).toEqual([]);
  expect(readFileSync(at("site/m/ab-ba/index.html"), "utf8")).not.toContain("Essay");
});

test.each([["site"], ["lean", "--lean"]])(
  "on the %s, the search and Lookup lead to the essay",
  async (out, ...flags) => {
    if (!existsSync(at(out))) await build(out, ...flags);
    const page = await open(out, "?q=xylophone");
    await page.locator(".search-results li a").click();
    await page.locator(".essay").waitFor();
    await page.goto(new URL("/x/lookup/?p=yx%3D1", page.url()).href);
    await page.getByRole("link", { name: "an essay on this monoid" }).click();
    await page.waitForURL("**/x/m/ab-1/#essay");
    expect(await page.locator(".essay").innerText()).toContain("xylophone");
  },
);

test("an essay puts its monoid in the default catalogue", async () => {
  const script = `
    const { loadCatalogue } = await import("./generator/catalogue/catalogue.ts");
    const { has } = await loadCatalogue("default");
    console.log(JSON.stringify([has("aaaaaaaaaaaa-1"), has("aaaaaaaaaaaaa-1")]));`;
  const args = ["--input-type=module", "--eval", script];
  const output = await succeed(process.execPath, args, { ...options, cwd: at("project") });
  expect(JSON.parse(output)).toEqual([true, false]);
});

describe("the build names the file and line, and leaves the old site,", () => {
  test.each([
    ["nonsense.mdx", "Text.", `nonsense.mdx:1: an essay is named by its monoid's label`],
    ["a-baaba.mdx", "Text.", "rename it baaba-a.mdx"],
    ["ab-ba.md", "Text.", "rename it ab-ba.mdx"],
    ["ab-ba.mdx", `Text.\n\n<Cite id="nobody" />`, "content/monoids/ab-ba.mdx:3: no file in"],
    ["aa-1.mdx", "Text.\n\n<Theorem>", "content/monoids/aa-1.mdx:3: Expected a closing tag"],
  ])("for a fault in %s", async (name, text, message) => {
    writeFileSync(essay(name), text);
    await expectRefusal(message).finally(() => rmSync(essay(name)));
  });

  test("for a component that throws", async () => {
    writeFileSync(at("other.txt"), "a^12=1\n");
    await expectRefusal("content/monoids/aaaaaaaaaaaa-1.mdx:3: ", "--catalogue", at("other.txt"));
  });
});

test("a changed essay and proof cost only the essay’s page, and shards give the same", async () => {
  appendFileSync(essay("ab-1.mdx"), "\nA postscript.\n");
  appendFileSync(at("project/generator/rocq/theories/Chain.v"), "(* A comment. *)\n");
  const { stdout, stderr } = await run(process.execPath, buildArgs("site"), options);
  expect(stdout).toContain("1 rendered, 2 unchanged");
  expect(stderr).not.toMatch(/Astro|downloads|Checking/);
  expect(readFileSync(at("site/m/ab-1/index.html"), "utf8")).toContain("A postscript.");
  await Promise.all([build("one", "--shard", "1/2"), build("two", "--shard", "2/2")]);
  const merge = [LAUNCHER, "merge", at("one"), at("two"), "--out", at("merged")];
  await succeed(process.execPath, merge, options);
  expect(contentsOf(at("merged"))).toEqual(contentsOf(at("site")));
});
