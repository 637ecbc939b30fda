// Installs the dependencies of a checkout and bundles its commands, unless that is done.
// Every npm script starts here.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isBundleCurrent } from "./bundle.mjs";
import { findNode } from "./node.mjs";

const root = new URL("../../", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

// npm writes this record last, so an interrupted install leaves none.
const RECORD = "node_modules/.package-lock.json";

function isUpToDate() {
  const installed = read(RECORD).packages;
  return Object.entries(read("package-lock.json").packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" ||
      !version ||
      (installed[path] ? installed[path].version === version : optional || devOptional),
  );
}

const isFresh = !existsSync(new URL(RECORD, root));
if (isFresh || !isUpToDate()) {
  console.error("Installing dependencies.");
  const verb = isFresh ? "ci" : "install --no-save";
  const command = `npm ${verb} --include=dev --include=optional --loglevel=error`;
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
if (!isBundleCurrent()) await import("./bundler.mjs");
findNode();
