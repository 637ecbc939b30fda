import { expect, test } from "vitest";
import { scratchFolder } from "../scratch.ts";
import { monoids } from "./monoids.ts";

test("without Rocq, verify says how to install it", async () => {
  expect(await monoids(["verify"], { env: { PATH: scratchFolder() } })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("apt-get install coq"),
  });
});

test("export writes a theorem in the letters and direction given, and needs no Rocq", async () => {
  const env = { PATH: scratchFolder() };
  const { stdout } = await monoids(["export", "y=yxyyx", "--format=rocq"], { env });
  expect(stdout).toContain("u : word := [b].\nDefinition v : word := [b; a; b; b; a].");
  expect(stdout).toContain("Theorem decidable : decides u v decide.");
});

test.each([
  [["abc=cba"], "two generators, and this has 3"],
  [["abba=1", "--effort=0", "--fresh"], "rests on special, which the Rocq proof does not cover"],
  [["baaababaaa=aaba", "--effort=0", "--fresh"], "unsolved"],
  [["baaba=a", "--system=adian"], "--system does not go with"],
])("export --format rocq refuses %j with the reason", async (args, reason) => {
  const expected = { status: 2, stdout: "", stderr: expect.stringContaining(reason) };
  expect(await monoids(["export", ...args, "--format=rocq"])).toEqual(expected);
});
