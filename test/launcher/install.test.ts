import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { packagePath, packageRoot } from "../../generator/runtime/locations.ts";
import { writeWithFolders } from "../../generator/runtime/files.ts";
import { deadLinks } from "../site/dead-links.ts";
import { run, succeed } from "../site/run.ts";
import { useScratch } from "../site/scratch.ts";
import { shellEnv } from "./shell.ts";

const at = useScratch();
const NOT_SOURCES =
  /^(node_modules|dist|lib|\.git|\.astro|\.cache|content\/generated|\..*\.building)$/;

const env = { ...shellEnv, XDG_CACHE_HOME: at("cache") };

const library = readFileSync(packagePath("docs/library.md"), "utf8");
const [example, printed] = ["js", "text"].map(
  (language) => library.split(`\`\`\`${language}\n`)[1].split("```")[0],
);

async function packTarball() {
  const name = await succeed("npm", ["pack", "--silent", "--pack-destination", at()], {
    cwd: packageRoot,
  });
  return at(name.trim());
}

async function commitSources() {
  const cwd = at("repository");
  cpSync(packageRoot, cwd, {
    recursive: true,
    filter: (path) => !NOT_SOURCES.test(relative(packageRoot, path)),
  });
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
  ];
  await succeed("git", ["init", "--quiet"], { cwd });
  await succeed("git", ["add", "--all"], { cwd });
  await succeed("git", [...identity, "commit", "--quiet", "--message", "Sources"], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

describe.each([
  ["a tarball", packTarball],
  ["a git URL", commitSources],
])("installed from %s", (name, prepare) => {
  const cwd = at(name);
  const installed = join(cwd, "node_modules/one-relation-monoids");
  const monoids = (...args) => run(join(cwd, "node_modules/.bin/monoids"), args, { cwd, env });

  beforeAll(async () => {
    writeWithFolders(
      join(cwd, "package.json"),
      `{ "private": true, "scripts": { "which": "node -v" } }`,
    );
    const flags = ["--prefer-offline", "--no-audit", "--no-fund"];
    await succeed("npm", ["install", ...flags, await prepare()], { cwd, env });
  });

  test("the project's scripts run the Node that they ran before", async () => {
    const own = await succeed("node", ["-v"], { cwd, env });
    expect(await succeed("npm", ["run", "--silent", "which"], { cwd, env })).toBe(own);
    expect(readdirSync(join(cwd, "node_modules/.bin"))).not.toContain("node");
  });

  test("the command builds a catalogue, and writes nothing into the package", async () => {
    const before = readdirSync(installed, { recursive: true });
    writeWithFolders(join(cwd, "mine.txt"), "ab=1\nb a^2 b a = a\n");
    const result = await monoids("build", "--catalogue", "mine.txt");
    expect(result.status, result.stderr).toBe(0);
    expect(readdirSync(join(cwd, "dist/m")).sort()).toEqual(["ab-1", "baaba-a"]);
    expect(deadLinks(join(cwd, "dist"))).toEqual([]);
    expect(readdirSync(installed, { recursive: true })).toEqual(before);
    expect(existsSync(join(installed, "content/generated"))).toBe(false);
  });

  test("the command's output and exit status reach the caller", async () => {
    const solved = await monoids("solve", "--json", "ab=1");
    expect([solved.status, solved.stderr, JSON.parse(solved.stdout).label]).toEqual([
      0,
      "",
      "ab-1",
    ]);
    expect((await monoids("solve", "a=b=c")).status).toBe(2);
  });

  test("the command finds a recent Node even if install scripts were not run", async () => {
    rmSync(join(installed, ".cache"), { recursive: true, force: true });
    const list = join(cwd, "list.txt");
    writeWithFolders(list, "ab=1\n");
    expect((await monoids("solve", "--file", list)).stdout).toMatch(/^decidable\t/);
    expect(await monoids("solve", "--file", list)).toMatchObject({ status: 0, stderr: "" });
  });

  test("the library example in the docs runs, and has types", async () => {
    writeWithFolders(join(cwd, "example.mjs"), example);
    expect(await succeed("node", ["example.mjs"], { cwd, env })).toBe(printed);
    writeWithFolders(join(cwd, "example.mts"), example);
    const tsc = [
      packagePath("node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
    ];
    expect(await run(process.execPath, [...tsc, "example.mts"], { cwd })).toMatchObject({
      status: 0,
      stdout: "",
    });
  });
});
