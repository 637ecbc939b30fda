import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeWithFolders } from "../../generator/runtime/files.ts";
import { copyGenerated } from "../../generator/site/generated.ts";
import { useScratch } from "./scratch.ts";

const at = useScratch();

test("the copies follow the site's pages, and other files stay", () => {
  for (const label of ["ab-1", "aa-1", "gone", "edited"]) {
    writeWithFolders(at("old/m", label, "page.mdx"), "old");
  }
  copyGenerated(at("old"), at("copies"));
  const mine = ["edited.mdx", "essay.mdx", "notes.txt"];
  for (const name of mine) writeWithFolders(at("copies", name), "own");
  for (const label of ["ab-1", "edited"]) writeWithFolders(at("site/m", label, "page.mdx"), "new");
  writeWithFolders(at("site/m/aa-1/index.html"), "a lean page");
  copyGenerated(at("site"), at("copies"));
  expect(readdirSync(at("copies")).sort()).toEqual([".written.json", "ab-1.mdx", ...mine]);
  expect(readFileSync(at("copies/ab-1.mdx"), "utf8")).toBe("new");
  for (const name of mine) expect(readFileSync(at("copies", name), "utf8")).toBe("own");
});
