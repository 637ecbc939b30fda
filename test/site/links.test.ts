import { beforeEach, expect, test, vi } from "vitest";
import { pageSlug } from "../../generator/pages/slug.ts";
import { monoidHref, resolveLink } from "../../src/links.ts";

const LONG = `${"ba".repeat(300)}-a`;
const links = { hasPage: (label) => label === "ab-1" || label === LONG };

beforeEach(() => {
  vi.stubEnv("BASE_URL", "/x/");
});

test.each([
  ["/x/m/ab-1/", "/x/m/ab-1/"],
  ["/x/m/ab-1/adian.ari", "/x/m/ab-1/adian.ari"],
  ["/x/m/aa-1-2/", "/x/lookup/?p=aa-1-2"],
  ["/x/m/baa-a/adian.ari", "/x/lookup/?p=baa-a"],
  ["/x/m/baa-a/?x=b#why", "/x/lookup/?p=baa-a&x=b#why"],
  [`/x/m/${LONG}/#why`, `/x/m/${pageSlug(LONG)}/#why`],
  [`/x/m/${pageSlug(LONG)}/`, `/x/m/${pageSlug(LONG)}/`],
  ["https://example.org/x/m/baa-a/", "https://example.org/x/m/baa-a/"],
])("link %# is resolved", (from, to) => {
  expect(resolveLink(from, links)).toBe(to);
});

test.each([
  ["/x/m/ab-1/adian.ari", "/x/m/ab-1/#downloads"],
  ["/x/m/ab-1/?x=b#why", "/x/m/ab-1/?x=b#why"],
])("on a lean site, %s becomes %s", (from, to) => {
  expect(resolveLink(from, { ...links, lean: true })).toBe(to);
});

test("a monoid without a page is linked to Lookup, unless the catalogue is unknown", () => {
  expect(monoidHref(LONG, links)).toBe(`/x/m/${pageSlug(LONG)}/`);
  expect(monoidHref("baa-a", links)).toBe("/x/lookup/?p=baa-a");
  expect(monoidHref("baa-a")).toBe("/x/m/baa-a/");
});

test("long labels that differ anywhere have different short folders", () => {
  const slugs = Array.from({ length: 400 }, (_, i) =>
    pageSlug(`${"a".repeat(i)}b${"a".repeat(400 - i)}-1`),
  );
  expect(new Set(slugs).size).toBe(400);
  expect(Math.max(...slugs.map((slug) => slug.length))).toBeLessThan(200);
});
