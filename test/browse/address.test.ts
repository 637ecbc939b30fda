import { expect, test } from "vitest";
import { browseHref, FIRST_VIEW, readView } from "../../src/browse/link.ts";

test.each([
  FIRST_VIEW,
  { ...FIRST_VIEW, page: 3 },
  { query: 'label:/a+&b#/ name:"100%3A"', columns: "", sort: "-rules,letters", page: 2 },
])("the address keeps %j", (view) => {
  expect(readView(new URL(browseHref(view), "https://example.org").search)).toEqual(view);
});

test("the first view has a bare address, and other parameters mean nothing", () => {
  expect(browseHref({})).toBe("/browse/");
  expect(readView("?utm_source=x&page=0")).toEqual(FIRST_VIEW);
  expect(readView("?page=2")).toEqual({ ...FIRST_VIEW, page: 2 });
});
