import { expect, test } from "vitest";
import { monoids } from "./monoids.ts";

test("--json gives the witnesses in the user's letters", async () => {
  const presentation = "<s1, s2 | s1 s2 s1 = s2 s1 s2>";
  const { status, stdout } = await monoids(["conjugate", presentation, "s1", "s2", "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    conjugate: true,
    transposed: false,
    x: "s2 s1",
    y: "s1 s2",
    reasons: { conjugate: expect.any(String), transposed: expect.any(String) },
  });
});

test("there is a line for each question, and --cyclic describes the system", async () => {
  const { stdout } = await monoids(["conjugate", "xy = 1", "yx", "xxy", "--cyclic"]);
  expect(stdout).toMatch(/^not conjugate\t.*\nnot transposed\t.*\n\nRules: xy → 1\.\n/);
  expect(stdout).toContain("Cyclically complete: Yes.");
  expect(stdout).toContain("Allseq(U): 2 cyclic words. It terminates. It converges to 1.");
});

test("the witnesses are not called by the names of generators", async () => {
  const { stdout } = await monoids(["conjugate", "xyx = yxy", "x", "y"]);
  expect(stdout).toMatch(/^conjugate\tp = yx, q = xy\. .* Up = pV and qU = Vq\./);
});

test.each([
  [["ab = 1", "a", "c"], /second word: .*"c"/],
  [["ab = 1", "a"], /missing required argument 'V'/],
])("bad input %j exits with 2", async (args, message) => {
  const { status, stdout, stderr } = await monoids(["conjugate", ...args]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
