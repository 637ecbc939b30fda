import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../generator/runtime/locations.ts";
import { monoids, startMonoids } from "./monoids.ts";

describe("monoids", () => {
  test("prints its version", async () => {
    const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
    expect(await monoids(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  });

  test("has help with an example, and a manual section, for each command it lists", async () => {
    const { stdout } = await monoids(["--help"]);
    const names = stdout
      .split("Commands:")[1]
      .split("  help")[0]
      .match(/(?<=^ {2})\w+/gm);
    expect(names).toEqual(expect.arrayContaining(["build", "solve", "check", "census"]));
    const manual = readFileSync(packagePath("docs/commands.md"), "utf8");
    for (const name of names) {
      const help = await monoids(["help", name]);
      expect(help).toMatchObject({ status: 0, stdout: expect.stringContaining("Example") });
      const own = manual.split(/^## /m).find((text) => text.startsWith(`${name}\n`));
      const section = own.includes("(table.md)") ? readFileSync(packagePath("docs/table.md")) : own;
      const shared = manual.split(/^## /m).find((text) => text.startsWith("Shared options"));
      for (const [flag] of help.stdout
        .split("Example")[0]
        .matchAll(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)) {
        expect(`${section}${shared}`, name).toContain(flag);
      }
    }
  });

  test.each([
    [[], "Usage: monoids"],
    [["slove"], "Did you mean solve?"],
    [["solve", "ab=1", "--effort", "-1"], "whole number from 0 to 20"],
    [["store", "--shard", "0/4"], "I from 1 to N"],
    [["solve", "ab=1=c"], "error: a second relation"],
    [["solve", "ab=1", "--store", "no/such/folder"], "no/such/folder: there is no such"],
  ])("exits with 2 on %j", async (args, message) => {
    const expected = { status: 2, stdout: "", stderr: expect.stringContaining(message) };
    expect(await monoids(args)).toEqual(expected);
  });

  test("stops quietly when its reader goes away", async () => {
    const { child, ended } = startMonoids([
      "solve",
      "--catalogue",
      "census",
      "--json",
      "--effort=0",
    ]);
    child.stdout.once("readable", () => child.stdout.destroy());
    const { status, stderr } = await ended;
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/EPIPE|error/);
  });
});
