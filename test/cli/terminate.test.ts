import { expect, test } from "vitest";
import { monoids } from "./monoids.ts";

const terminate = (input, ...flags) => monoids(["terminate", "-", ...flags], { input });

test("the answer is on the first line, and the proof follows", async () => {
  const { status, stdout } = await terminate("(RULES a b -> b b a a)");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^NO\n[^]*rewrites to a word that contains it/);
}, 120_000);

test("a step names the rules that it removes, and no others", async () => {
  const { stdout } = await terminate("aa -> a, ab -> ba, ba -> c, cc -> b");
  const [first] = stdout.split("\n\n").filter((step) => step.includes("Remove"));
  const weight = (word) =>
    word.split(" ").reduce((sum, x) => sum + Number(first.match(`${x}: (\\d+)`)?.[1] ?? 0), 0);
  const rules = ["a a → a", "a b → b a", "b a → c", "c c → b"];
  const falling = rules.filter(
    (rule) =>
      rule
        .split(" → ")
        .map(weight)
        .reduce((m, n) => m - n) > 0,
  );
  expect(first.match(/(?<=Removed: ).*/g)).toEqual(falling);
}, 120_000);

test("MAYBE is an answer", async () => {
  const { status, stdout } = await terminate(
    "(RULES a a -> b c, b b -> a c, c c -> a b)",
    "--effort=0",
  );
  expect([status, stdout.split("\n")[0]]).toEqual([0, "MAYBE"]);
}, 120_000);

test("check accepts what --json prints", async () => {
  const { stdout } = await terminate("(RULES a a b b -> b b b a a a)", "--json");
  expect(JSON.parse(stdout).answer).toBe("YES");
  const check = await monoids(["check", "-"], { input: stdout });
  expect(check).toMatchObject({ status: 0, stdout: "accepted\ttermination\tYES\n" });
}, 120_000);

test("--cpf avoids what CPF cannot express", async () => {
  const { stdout } = await terminate("(RULES a a -> a b a)", "--cpf");
  expect(stdout).toMatch(/^YES\n<\?xml[^]*<\/certificationProblem>\n$/);
}, 120_000);

test("a relative rule is bad input", async () => {
  const { status, stdout, stderr } = await terminate("(RULES a ->= b)");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/standard input: Relative rules are not supported/);
}, 120_000);
