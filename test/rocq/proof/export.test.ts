import { expect, test } from "vitest";
import { monoids } from "../../cli/monoids.ts";
import { scratchFile } from "../../scratch.ts";
import { copyOfCompiled } from "./compiled.ts";

const exported = async (text) => (await monoids(["export", text, "--format=rocq"])).stdout;

const verify = (text) =>
  monoids(["verify", scratchFile(text, "m.v")], { env: { MONOIDS_CACHE: copyOfCompiled() } });

test.each([
  ["aab=abb", "aab = abb"],
  ["xy=1", "ab = 1"],
  ["abba=1", "abba = 1"],
  ["baaba=a", "baaba = a"],
  ["bbab=bbbababbba", "bbab = bbbababbba"],
  ["baababbaabbaa=a", "baababbaabbaa = a"],
])("Rocq accepts the export of %s", async (text, relation) => {
  const { status, stdout } = await verify(await exported(text));
  expect(stdout).toContain(`The relation is ${relation}.`);
  expect(stdout).toContain("no axiom");
  expect(status).toBe(0);
});

test.each([
  ["another relation", (text) => text.replace("v : word := [a]", "v : word := [a; a]"), "rejects"],
  ["an admitted proof", (text) => text.replace(/Proof\..*/, "Admitted."), "assumes more"],
  [
    "an axiom",
    (text) =>
      text
        .replace("Theorem", "Axiom trust : forall P : Prop, P.\nTheorem")
        .replace(/Proof\..*/, "Proof. apply trust. Qed."),
    "Monoid.trust",
  ],
  [
    "a weaker statement",
    (text) => text.replace(/Theorem[^]*/, "Theorem decidable : True. Proof. exact I. Qed.\n"),
    "rejects",
  ],
])("verify fails on a file with %s", async (_, forge, reason) => {
  const { status, stdout, stderr } = await verify(forge(await exported("baaba=a")));
  expect(stderr).toContain(reason);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
});
