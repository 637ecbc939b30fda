import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../generator/runtime/locations.ts";
import { checkOut, replaceSite } from "../../generator/site/draft.ts";
import { pageFolder, writePageFolder } from "../../generator/site/page-folder.ts";
import { writeWithFolders } from "../../generator/runtime/files.ts";
import { contentsOf, useScratch } from "./scratch.ts";

const at = useScratch();
const FIELDS = { address: { base: "/" }, pageVersion: "", storeVersion: "", catalogueVersion: "" };

function publish(out, files, labels = []) {
  return replaceSite(out, labels, async (draft) => {
    for (const file of files) writeWithFolders(join(draft, file), file);
    if (files.includes("failure")) throw new Error("failed");
    return FIELDS;
  });
}

const filesOf = (folder) => Object.keys(contentsOf(folder));

test("a new site replaces the old, keeps the user's additions and leaves nothing beside it", async () => {
  await publish(at("swap/out"), ["old.html"]);
  writeWithFolders(at("swap/out/CNAME"), "example.org");
  writeWithFolders(at("swap/out/.git/HEAD"), "pages");
  await publish(at("swap/out"), ["new.html"]);
  expect(filesOf(at("swap/out"))).toEqual(["CNAME", "new.html"]);
  expect(readFileSync(at("swap/out/.git/HEAD"), "utf8")).toBe("pages");
  expect(readdirSync(at("swap"))).toEqual(["out"]);
});

test("additions are kept at any depth, also in a page that is gone", async () => {
  const page = (label) => (draft) => {
    writePageFolder(pageFolder(draft, label), [{ name: "index.html", text: label }], {});
    writeWithFolders(join(draft, "downloads", `${label}.csv`), label);
    return FIELDS;
  };
  await replaceSite(at("deep"), [], page("a-1"));
  const added = ["404.html", "downloads/paper.pdf", "m/a-1/notes.txt", "m/aa-1/notes.txt"];
  for (const path of added) writeWithFolders(at("deep", path), "mine");
  symlinkSync("404.html", at("deep/link"));
  await replaceSite(at("deep"), [], page("aa-1"));
  for (const path of [...added, "link"])
    expect(readFileSync(at("deep", path), "utf8")).toBe("mine");
  expect(readdirSync(at("deep/m/a-1"))).toEqual(["notes.txt"]);
  expect(readdirSync(at("deep/downloads"))).toEqual(["aa-1.csv", "paper.pdf"]);

  writeWithFolders(at("deep/m/aa-1/index.html"), "aa-2");
  utimesSync(at("deep/m/aa-1/index.html"), 4e9, 4e9);
  await expect(replaceSite(at("deep"), [], page("aa-1"))).rejects.toThrow("m/aa-1/index.html");
});

test.each([
  ["an edited file", "404.html", "404.html"],
  ["a file that the new site has too", "new.html", "new.html"],
  ["a file in the place of a folder", "tools", "tools/index.html"],
  ["a folder in the place of a file", "data/mine", "data"],
])("%s is named, and the old site stands", async (name, mine, built) => {
  await publish(at(name), ["404.html"]);
  writeWithFolders(at(name, mine), "mine");
  const before = contentsOf(at(name));
  await expect(publish(at(name), [built])).rejects.toThrow(at(name, mine.split("/")[0]));
  expect(contentsOf(at(name))).toEqual(before);
});

test("additions survive a swap that was cut off before they were moved", async () => {
  await publish(at("late"), ["a/old.html"]);
  writeWithFolders(at("late/a/mine"), "mine");
  renameSync(at("late"), at("late-old"));
  await publish(at("late"), ["a/new.html"]);
  mkdirSync(at(".late.building"));
  renameSync(at("late-old"), at(".late.building/old"));
  await publish(at("late"), ["a/newer.html"]);
  expect(filesOf(at("late"))).toEqual(["a/mine", "a/newer.html"]);
});

test("after a failure the old site stands, and only listed pages of the draft are reused", async () => {
  await publish(at("failed"), ["old.html"]);
  await expect(publish(at("failed"), ["m/a-1/x", "m/aa-1/x", "failure"])).rejects.toThrow("failed");
  expect(filesOf(at("failed"))).toEqual(["old.html"]);
  await publish(at("failed"), [], ["a-1"]);
  expect(filesOf(at("failed"))).toEqual(["m/a-1/x"]);
});

test("a swap that was cut off between its renames is undone", async () => {
  await publish(at("cut"), ["old.html"]);
  mkdirSync(at(".cut.building"));
  renameSync(at("cut"), at(".cut.building/old"));
  await expect(publish(at("cut"), ["failure"])).rejects.toThrow("failed");
  expect(filesOf(at("cut"))).toEqual(["old.html"]);
});

test("a site that was set aside is not deleted if its list of files cannot be read", async () => {
  const old = at(".aside.building/old");
  writeWithFolders(join(old, ".monoids-site.json"), '{"format":1}');
  writeWithFolders(join(old, "CNAME"), "mine");
  await expect(publish(at("aside"), [])).rejects.toThrow(old);
  expect(readFileSync(join(old, "CNAME"), "utf8")).toBe("mine");
});

test("only a living build keeps another out", async () => {
  const lock = (pid) => writeWithFolders(at(".busy.building/lock"), `${pid} ${hostname()}`);
  lock(process.ppid);
  await expect(publish(at("busy"), [])).rejects.toThrow("another build is writing");
  lock(2 ** 30);
  await publish(at("busy"), []);
  expect(existsSync(at("busy"))).toBe(true);
});

test("a file, or a folder with someone else's files, is refused", () => {
  writeWithFolders(at("thesis/main.tex"), "");
  expect(() => checkOut(at("thesis"))).toThrow(/main.tex.*left alone/);
  expect(() => checkOut(at("thesis/main.tex"))).toThrow("not a folder");
  expect(() => checkOut(packagePath("public/site"))).toThrow("own sources");
});

test("a link to an empty folder stands for that folder", () => {
  mkdirSync(at("empty"));
  symlinkSync(at("empty"), at("link"));
  expect(checkOut(at("link"))).toBe(at("empty"));
});
