import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { storeFileName } from "../../generator/store/format.ts";
import { packagePath, packageRoot } from "../../generator/runtime/locations.ts";
import { writeWithFolders } from "../../generator/runtime/files.ts";
import { findDependencies } from "../../generator/site/sources.ts";
import { fixtureStore, fixtureTable } from "../fixture-store.ts";
import { deadLinks } from "../site/dead-links.ts";
import { run, succeed } from "../site/run.ts";
import { useScratch } from "../site/scratch.ts";
import { shellEnv } from "./shell.ts";

const at = useScratch();
const NOT_COPIED =
  /^(node_modules|dist|lib|test|\.git|\.astro|\.cache|content\/(generated|store)|\..*\.building)$/;
const STORE_FILE = join("content/store", storeFileName("baabbaa-a"));

// The run's own cache holds the census, which is slow to check.
const env = { ...shellEnv, MONOIDS_CACHE: process.env.MONOIDS_CACHE };

const library = readFileSync(packagePath("docs/library.md"), "utf8");
const [example, printed] = ["js", "text"].map(
  (language) => library.split(`\`\`\`${language}\n`)[1].split("```")[0],
);

const cwd = at("project");
const installed = join(cwd, "node_modules/one-relation-monoids");
const monoids = (args, more = {}) =>
  run(join(cwd, "node_modules/.bin/monoids"), args, { cwd, env: { ...env, ...more } });

/** A copy of the sources, whose store is cut down to one file. */
function copySources() {
  const copy = at("sources");
  cpSync(packageRoot, copy, {
    recursive: true,
    filter: (path) => !NOT_COPIED.test(relative(packageRoot, path)),
  });
  cpSync(packagePath(STORE_FILE), join(copy, STORE_FILE));
  return copy;
}

async function packTarball() {
  const copy = copySources();
  symlinkSync(packagePath("node_modules"), join(copy, "node_modules"));
  const name = await succeed("npm", ["pack", "--silent", "--pack-destination", at()], {
    cwd: copy,
  });
  return at(name.trim());
}

async function commitSources() {
  const options = { cwd: copySources() };
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];
  const identity = settings.flatMap((setting) => ["-c", setting]);
  await succeed("git", ["init", "--quiet"], options);
  await succeed("git", ["add", "--all"], options);
  await succeed("git", [...identity, "commit", "--quiet", "--message", "Sources"], options);
  return `git+${pathToFileURL(options.cwd)}`;
}

beforeAll(async () => {
  // A whole install is slow, so only `.ci/run` pays for one. Otherwise the libraries that the package
  // declares are links to those of the checkout.
  const isWhole = process.env.INSTALL_FROM === "git";
  const links = findDependencies().map(({ name, folder }) => [name, `file:${folder}`]);
  const dependencies = Object.fromEntries(isWhole ? [] : links);
  const project = { private: true, scripts: { which: "node -v" }, dependencies };
  writeWithFolders(join(cwd, "package.json"), JSON.stringify(project));
  const source = isWhole ? [await commitSources()] : ["--ignore-scripts", await packTarball()];
  await succeed("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...source], {
    cwd,
    env,
  });
});

test("the project's scripts run the Node that they ran before", async () => {
  const own = await succeed("node", ["-v"], { cwd, env });
  expect(await succeed("npm", ["run", "--silent", "which"], { cwd, env })).toBe(own);
  expect(readdirSync(join(cwd, "node_modules/.bin"))).not.toContain("node");
});

test("the command builds a catalogue, and writes nothing into the package", async () => {
  const before = readdirSync(installed, { recursive: true });
  writeWithFolders(join(cwd, "mine.txt"), "ab=1\nb a^2 b a = a\n");
  const args = ["build", "--catalogue", "mine.txt", "--store", await fixtureStore()];
  const result = await monoids(args, { MONOIDS_TABLE: await fixtureTable() });
  expect(result.status, result.stderr).toBe(0);
  expect(readdirSync(join(cwd, "dist/m")).sort()).toEqual(["ab-1", "baaba-a"]);
  expect(deadLinks(join(cwd, "dist"))).toEqual([]);
  expect(readdirSync(installed, { recursive: true })).toEqual(before);
  expect(existsSync(join(installed, "content/generated"))).toBe(false);
});

test("the command's output and exit status reach the caller", async () => {
  const solved = await monoids(["solve", "--json", "ab=1"]);
  expect([solved.status, solved.stderr, JSON.parse(solved.stdout).label]).toEqual([0, "", "ab-1"]);
  expect((await monoids(["solve", "a=b=c"])).status).toBe(2);
});

test("the command reads the package's store, and keeps its cache in the user's", async () => {
  const own = { MONOIDS_CACHE: undefined, XDG_CACHE_HOME: at("cache") };
  const args = ["solve", "baabbaa=a", "--effort", "0"];
  expect((await monoids(args, own)).stdout).toMatch(/^decidable/);
  expect((await monoids([...args, "--fresh"], own)).stdout).toMatch(/^unsolved/);
  expect((await monoids(["census", "--catalogue", "length:3"], own)).status).toBe(0);
  expect(readdirSync(at("cache/one-relation-monoids"))).toContain("rechecks");
});

test("the command finds a recent Node for a list", async () => {
  const list = join(cwd, "list.txt");
  writeWithFolders(list, "ab=1\n");
  expect((await monoids(["solve", "--file", list])).stdout).toMatch(/^decidable\t/);
  expect(await monoids(["solve", "--file", list])).toMatchObject({ status: 0, stderr: "" });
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
