import { expect, test } from "vitest";
import { InputError } from "../../generator/engine/kernel/words/input-error.ts";
import { readAddress } from "../../generator/site/address.ts";

test.each(["a/b", "/a/b", "a/b/", "/a//b/"])("the base path %s is /a/b/", (base) => {
  expect(readAddress({ base })).toEqual({ base: "/a/b/" });
});

test("the path of the site's address is its base path", () => {
  const address = { base: "/~me/", origin: "https://example.org" };
  expect(readAddress({ site: "https://example.org/~me" })).toEqual(address);
  expect(readAddress({ site: "https://example.org", base: "~me" })).toEqual(address);
  expect(readAddress({})).toEqual({ base: "/" });
});

test("only the links that are given are kept", () => {
  const links = { report: "mailto:errors@example.org" };
  expect(readAddress({ reportUrl: links.report })).toEqual({ base: "/", links });
});

test.each([
  { base: "../up" },
  { base: "./" },
  { base: '/a"b/' },
  { base: "https://example.org/a/" },
  { site: "example.org" },
  { sourceUrl: "example.org/code" },
  { reportUrl: "javascript:alert(1)" },
  { site: "https://example.org/a/", base: "/b/" },
])("%j is refused", (options) => {
  expect(() => readAddress(options)).toThrow(InputError);
});
