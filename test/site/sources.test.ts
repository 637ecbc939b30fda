import { expect, test } from "vitest";
import { packageRoot } from "../../generator/runtime/locations.ts";
import { readSources } from "../../generator/site/sources.ts";
import { succeed } from "./run.ts";

test("the sources of a module include all that Node loads for it", async () => {
  const entry = "generator/site/downloads.ts";
  const script = `
    import { registerHooks } from "node:module";
    registerHooks({ load: (url, context, next) => (console.log(url), next(url, context)) });
    await import("./${entry}");`;
  const args = ["--input-type=module", "--eval", script];
  const urls = await succeed(process.execPath, args, { cwd: packageRoot });
  const loaded = urls
    .split("\n")
    .filter((url) => !url.includes("/node_modules/"))
    .flatMap((url) => /.*\/((?:generator|content)\/.*)/.exec(url)?.[1] ?? []);
  expect(loaded.length).toBeGreaterThan(100);
  expect([...readSources(entry).keys()]).toEqual(expect.arrayContaining(loaded));
});

test("the templates' sources include globs, styles and workers, but no essay, proof or data", () => {
  const paths = [...readSources("src/pages", "astro.config.mjs").keys()];
  const expected = [
    "content/methods/windows.mdx",
    "content/glossary/basics.json",
    "src/styles/tokens.css",
    "src/worker/lookup.worker.ts",
    "generator/engine/kernel/certificate/check.ts",
  ];
  expect(paths).toEqual(expect.arrayContaining(expected));
  expect(paths.filter((path) => /^content\/(monoids|store|table)\/|\.v$/.test(path))).toEqual([]);
});
