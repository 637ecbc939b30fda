import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../../generator/runtime/files.ts";

const ORIGIN = "http://site.invalid";
const TAG = /<[a-z][^\s>]*(?:"[^"]*"|[^">])*>/g;
const ATTRIBUTE = /\s([\w:-]+)="([^"]*)"/g;
const LINKING = new Set(["href", "src", "action", "xlink:href"]);
const CSS_URL = /url\(["']?([^"')]+)["']?\)/g;

/**
 * The links in a built site's HTML and CSS that lead to no file, to no element of their page, or
 * out of the base path, as `file: link`. Lookup's own anchors are made in the browser.
 */
export function deadLinks(site, base = "/") {
  const idsByFile = new Map();
  const dead = [];

  function isAlive(url, from, ownIds) {
    if (!url.pathname.startsWith(base)) return false;
    const file = decodeURIComponent(url.pathname.slice(base.length)).replace(
      /(^|\/)$/,
      "$1index.html",
    );
    if (!statSync(join(site, file), { throwIfNoEntry: false })?.isFile()) return false;
    if (!url.hash || !file.endsWith(".html") || (file === "lookup/index.html" && url.search))
      return true;
    if (file !== from && !idsByFile.has(file)) idsByFile.set(file, readHtml(join(site, file)).ids);
    return (file === from ? ownIds : idsByFile.get(file)).has(
      decodeURIComponent(url.hash.slice(1)),
    );
  }

  for (const file of filesUnder(site)) {
    const read = { html: readHtml, css: readCss }[file.split(".").at(-1)];
    if (!read || file.startsWith("pagefind/")) continue;
    const { links, ids } = read(join(site, file));
    for (const link of links) {
      const url = URL.parse(link, ORIGIN + base + file);
      if (!url || (url.origin === ORIGIN && !isAlive(url, file, ids)))
        dead.push(`${file}: ${link}`);
    }
  }
  return dead;
}

function readHtml(path) {
  const html = readFileSync(path, "utf8").replace(/(<script[^>]*>)[^]*?<\/script>/g, "$1");
  const [links, ids] = [new Set(), new Set()];
  for (const [tag] of html.matchAll(TAG)) {
    for (const [, name, value] of tag.matchAll(ATTRIBUTE)) {
      if (name === "id") ids.add(value);
      if (LINKING.has(name)) links.add(value.replace(/&(amp|#38|#x26);/g, "&"));
    }
  }
  return { links, ids };
}

function readCss(path) {
  const links = Array.from(readFileSync(path, "utf8").matchAll(CSS_URL), (match) => match[1]);
  return { links: links.filter((link) => !/^(#|%23)/.test(link)), ids: new Set() };
}
