import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEFAULT_STORE, openStore } from "../../../generator/catalogue/store/directory.ts";
import { storeFileName } from "../../../generator/catalogue/store/format.ts";
import { checkCertificate } from "../../../generator/engine/kernel/certificate/check.ts";
import { monoids } from "../../cli/monoids.ts";
import { scratchFolder } from "../../scratch.ts";
import { copyOfCompiled } from "./compiled.ts";

const dropLastRule = (line) => line.replace(/,\[\w+,\w+\]\],lemmas/, "],lemmas");
// Not every change is a forgery: some weights have room to move.
const changeWeight = (line) => line.replace(/(right:\[)-?\d+/, (_, start) => `${start}999`);

test.each([
  ["a changed weight in a window certificate", "baaababaaa-aaba", changeWeight],
  ["a dropped rule in a complete system", "baa-ababaabaaa", dropLastRule],
  ["a member of the census with no certificate", "baaababaaa-aaba", () => ""],
])("verify fails on %s", async (_, label, forge) => {
  const store = scratchFolder();
  cpSync(DEFAULT_STORE, store, { recursive: true });
  const path = join(store, storeFileName(label));
  const text = readFileSync(path, "utf8");
  const forged = text.replace(new RegExp(`^${label}\t.*\n`, "m"), forge);
  expect(forged).not.toBe(text);
  writeFileSync(path, forged);
  expect(checkCertificate(openStore(store).entry(label)?.certificate).kind).toBe("rejected");

  const env = { MONOIDS_CACHE: copyOfCompiled() };
  const { status, stdout, stderr } = await monoids(["verify", "--store", store], { env });
  expect(stderr).toMatch(new RegExp(`Rocq finds the certificate wrong or missing for ${label}\n$`));
  // Nothing was stopped on the way to Rocq.
  expect(stderr).not.toContain("damaged");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
});
