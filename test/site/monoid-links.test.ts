import { expect, test } from "vitest";
import { resolveMonoidLinks } from "../../generator/site/monoid-links.ts";
import { pageSlug } from "../../generator/site/slug.ts";

const LONG = `${"ba".repeat(300)}-a`;
const resolve = (html) => resolveMonoidLinks(html, "/x/", (l) => l === "ab-1" || l === LONG);

test.each([
  ["/x/m/ab-1/", "/x/m/ab-1/"],
  ["/x/m/ab-1/adian.ari", "/x/m/ab-1/adian.ari"],
  ["/x/m/aa-1-2/", "/x/lookup/?p=aa-1-2"],
  ["/x/m/baa-a/adian.ari", "/x/lookup/?p=baa-a"],
  ["/x/m/baa-a/?x=b#why", "/x/lookup/?p=baa-a&amp;x=b#why"],
  [`/x/m/${LONG}/#why`, `/x/m/${pageSlug(LONG)}/#why`],
  [`/x/m/${pageSlug(LONG)}/`, `/x/m/${pageSlug(LONG)}/`],
  ["https://example.org/x/m/baa-a/", "https://example.org/x/m/baa-a/"],
])("link %# is resolved", (from, to) => {
  expect(resolve(`<a rel="next" href="${from}">`)).toBe(`<a rel="next" href="${to}">`);
});

test.each([
  ["/x/m/ab-1/adian.ari", "/x/m/ab-1/#downloads"],
  ["/x/m/ab-1/?x=b#why", "/x/m/ab-1/?x=b#why"],
])("on a lean site, %s becomes %s", (from, to) => {
  expect(resolveMonoidLinks(`<a href="${from}">`, "/x/", () => true, true)).toBe(
    `<a href="${to}">`,
  );
});

test("text that looks like a link is left alone", () => {
  const html = `<p>&lt;a href="/x/m/baa-a/"></p>`;
  expect(resolve(html)).toBe(html);
});

test("long labels that differ anywhere have different short folders", () => {
  const slugs = Array.from({ length: 400 }, (_, i) =>
    pageSlug(`${"a".repeat(i)}b${"a".repeat(400 - i)}-1`),
  );
  expect(new Set(slugs).size).toBe(400);
  expect(Math.max(...slugs.map((slug) => slug.length))).toBeLessThan(200);
});
