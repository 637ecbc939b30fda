import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { serveSite } from "../../generator/site/serve.ts";
import { oncePerRun, sharedPath } from "../shared.ts";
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
 * `built` is the folder of a site to serve in its place.
 */
export function useSite({ base = "/", lean = false, built = "" } = {}) {
  const name = `site${base.replaceAll("/", "-")}${lean ? "lean" : ""}`;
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
    const folder = built || (await oncePerRun(name, (out) => build(CATALOGUE, out, ...flags)));
    served = await serveSite(folder, { port: 0 });
    browser = await launchChromium();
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

  return { folder: sharedPath(name), url, open };
}
