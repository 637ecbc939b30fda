import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { storeFileName } from "../../generator/store/format.ts";
import { writeWithFolders } from "../../generator/runtime/files.ts";
import { scratchFolder } from "../scratch.ts";
import { LAUNCHER, run } from "../site/run.ts";
import { monoids } from "./monoids.ts";

const FILE = storeFileName("baaba-a");
const search = ["store", "--catalogue", "length:6", "--effort", "1", "-j", "1", "--store"];
const table = ["table", "--catalogue", "length:2", "-j", "1", "--table"];
const frontier = ["store", "frontier", "--write", "--length", "3", "--side", "3", "--store"];

/** The folders of `build` and `merge` are tried in test/site/. */
test.each([
  [table, ["table.json", "run.20260101.bin"], "table.json"],
  [table, ["run.20260101.bin", "notes.txt", "parts/1-2.json"], undefined],
  [search, [FILE], FILE],
  [search, ["notes.txt"], "notes.txt"],
  [frontier, ["frontier.json"], "frontier.json"],
  [["find", "letters:2", "--srs"], ["README.md"], "empty"],
  [["find", "letters:2", "--ari"], ["README.md"], "empty"],
])("%j loses none of %j", async (command, names, refusal) => {
  const folder = scratchFolder();
  const mine = '# My notes\n{"mine": true}\n';
  for (const name of names) writeWithFolders(join(folder, name), mine);
  expect(await monoids([...command, folder])).toMatchObject(
    refusal ? { status: 2, stderr: expect.stringContaining(refusal) } : { status: 0 },
  );
  for (const name of names) expect(readFileSync(join(folder, name), "utf8")).toBe(mine);
});

test("a store keeps other files, and comments in its own", async () => {
  const store = scratchFolder();
  const comments = "# A remark\n#ba-a\t{kind:special}\n";
  writeWithFolders(join(store, FILE), `# one-relation-monoids store, version 1\n${comments}`);
  writeWithFolders(join(store, "notes.txt"), "mine");
  expect(await monoids([...search, store])).toMatchObject({ status: 0 });
  expect(readFileSync(join(store, FILE), "utf8")).toMatch(
    /^# one.*\n# A remark\n#ba-a\t\{kind:special\}\nbaaba-a\t/,
  );
  expect(readFileSync(join(store, "notes.txt"), "utf8")).toBe("mine");
});

test.each([
  "find letters:10 > out",
  "export bababbbabba=a --format xml > out",
  "find letters:19 --limit 1 --ari out",
  "table --catalogue length:7 --table out",
])("%s fails with the cause if a file cannot be written whole", async (command) => {
  const script = `ulimit -f 1; exec "$0" "$1" ${command}`;
  const args = ["-c", script, process.execPath, LAUNCHER];
  expect(await run("sh", args, { cwd: scratchFolder() })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: .*larger than the system allows\n$/m),
  });
});
