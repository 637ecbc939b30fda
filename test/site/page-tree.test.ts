import * as fc from "fast-check";
import { expect, test } from "vitest";
import { loadCatalogue } from "../../generator/catalogue/catalogue.ts";
import { openStore } from "../../generator/store/directory.ts";
import { writePage } from "../../generator/pages/page.ts";
import { plainText } from "../../generator/pages/markup.ts";
import { pageTree } from "../../generator/site/page-tree.ts";
import { parseMdx } from "../../generator/pages/mdx.ts";

/** What the renderer reads of a node, as one string. */
function plain({ type, value, name, url, depth, ordered, lang, attributes, children = [] }) {
  if (type === "text") return value;
  const pairs = attributes?.map((attribute) => [attribute.name, attribute.value]);
  const fields = JSON.stringify([type, value, name, url, depth, ordered, lang, pairs]);
  return `«${fields}${children.map(plain).join("")}»`;
}

function agrees(mdx) {
  expect(plain(pageTree(mdx))).toEqual(plain(parseMdx(mdx)));
}

test("the build’s parser agrees with remark on any arrangement of blocks", async () => {
  const leaf = fc.constantFrom(
    "## Title",
    "Text with $x$ and [a link](/about/).",
    "- one\n- **two**",
    "- one",
    "- one\n  more\n- two",
    "1. First\n\n   <Box>\n\n   inside\n\n   </Box>\n\n2. Second",
    "```\na\n\n</Box>\n\n\n***\n\n- b\n```",
    "````json\n\n```\n\n````",
    "$$\nx\n\ny\n$$",
    "| a |\n| - |\n| b |",
    `<Picture of="a > b" />`,
    "***",
  );
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie("block"), { minLength: 1, maxLength: 4 }).map((list) => list.join("\n\n")),
    block: fc.oneof(
      { maxDepth: 3 },
      leaf,
      leaf,
      tie("blocks").map((x) => `<Box title="x/y">\n\n${x}\n\n</Box>`),
    ),
  }));
  await fc.assert(fc.property(blocks, agrees), { seed: 1, numRuns: 200 });
});

test("the build’s parser agrees with remark on real pages", async () => {
  const { labels } = await loadCatalogue("named");
  for (const label of labels.filter((_, index) => index % 6 === 0)) {
    const page = await writePage({ label, names: [], mentions: [] }, { store: openStore().entry });
    agrees(page.mdx);
  }
});

test("the build’s parser leaves anybody’s text as text, as remark does", async () => {
  const words =
    "https://a.org/x_y www.a.org a@b.org mailto:a@b.org ~~x~~ [^1] [x] -- ... 'a' http WWW. :// @";
  const unit = fc.constantFrom(...words.split(" "), ..." !\"#$%&'()*+,-./:;<=>?[\\]^_`{|}~a1é𝒜");
  const texts = fc.string({ unit, minLength: 1 }).map(plainText);
  const staysText = (text) => agrees(`${text}\n\n- x ${text}\n\n| a |\n| - |\n| ${text} |`);
  await fc.assert(fc.property(texts, staysText), { seed: 1, numRuns: 500 });
});
