import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";
import { waitForLock } from "../../generator/runtime/lock.ts";
import { serveSite } from "../../generator/site/serve.ts";
import { build } from "../site/run.ts";
import { launchChromium } from "./chromium.ts";

/** The base path of the second test site. Each further one costs another run of Astro. */
export const OTHER_BASE = "/some/path/";

/** That site also has the links to the project. */
const LINKS = ["source", "install", "report"].flatMap((name) => [
  `--${name}-url`,
  `https://example.org/${name}?a&b`,
]);

const CATALOGUE = join(import.meta.dirname, "catalogue.csv");
const ACTION_MS = 120_000;

/**
 * The site of catalogue.csv, served on loopback, for the tests of one file. The first file to ask
 * builds it. An uncaught error in a page, or a request for anything off the site, fails the test.
 */
export function useSite({ base = "/", lean = false } = {}) {
  const folder = join(inject("sites"), `site${base.replaceAll("/", "-")}${lean ? "lean" : ""}`);
  const flags = [
    "--base",
    base,
    ...(lean ? ["--lean"] : []),
    ...(base === OTHER_BASE ? LINKS : []),
  ];
  const contexts = [];
  const faults = [];
  let served, browser;

  beforeAll(async () => {
    // The packaged Chromium unpacks itself on first use, so that too waits its turn.
    const unlock = await waitForLock(join(inject("sites"), "lock"));
    try {
      if (!existsSync(folder)) await build(CATALOGUE, folder, ...flags, "--jobs", "1");
      browser = await launchChromium();
    } finally {
      unlock();
    }
    served = await serveSite(folder, { port: 0 });
  });

  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    served?.server.close();
  });

  /** The address of `path`, such as `m/ab-1/`, under the base path. */
  const url = (path = "") => served.url + path.replace(/^\//, "");

  /** A new tab at `path`. The options are those of Playwright's `newContext`. */
  async function open(path = "", options = {}) {
    const context = await browser.newContext(options);
    contexts.push(context);
    context.setDefaultTimeout(ACTION_MS);
    context.on("weberror", (event) => faults.push(`uncaught: ${event.error().stack}`));
    context.on("request", (request) => {
      const address = request.url();
      if (/^http/.test(address) && !address.startsWith(url()))
        faults.push(`left the site: ${address}`);
    });
    const page = await context.newPage();
    await page.goto(url(path));
    return page;
  }

  return { folder, url, open };
}
