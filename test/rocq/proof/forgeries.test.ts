import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { censusLabels } from "../../../generator/ranges/enumerations.ts";
import { spelledBy } from "../../../generator/ranges/spelling.ts";
import { DEFAULT_STORE, openStore } from "../../../generator/store/directory.ts";
import { storeFileName } from "../../../generator/store/format.ts";
import { checkCertificate } from "../../../generator/engine/kernel/certificate/check.ts";
import { cheapCriteria } from "../../../generator/engine/kernel/criteria/cheap.ts";
import { monoids } from "../../cli/monoids.ts";
import { scratchFolder } from "../../scratch.ts";
import { copyOfCompiled } from "./compiled.ts";

const dropLastRule = (line) => line.replace(/,\[\w+,\w+\]\],lemmas/, "],lemmas");
// Not every change is a forgery: some weights have room to move.
const changeWeight = (line) => line.replace(/(right:\[)-?\d+/, (_, start) => `${start}999`);

/** Each forgery, and the stored criteria that it spoils. */
const FORGERIES = [
  [changeWeight, ({ steps }) => steps?.some(({ kind }) => kind === "rank")],
  [dropLastRule, ({ order, rules }) => order && rules.length > 2],
  [() => "", ({ order }) => order],
];

/**
 * A member of the census for each forgery, all with one left side and no criterion. That puts them
 * in one slice, so Rocq, which stops at the first bad slice and names each member of it that it
 * rejects, compiles once for all of them.
 */
function victims() {
  const bySide = Map.groupBy(censusLabels(), (label) => label.split("-")[0]);
  const store = openStore();
  for (const labels of bySide.values()) {
    const chosen = new Map();
    for (const [forge, suits] of FORGERIES) {
      const label = labels.find((label) => {
        const { reductions, criterion } = store.entry(label)?.certificate ?? {};
        const isFree = reductions?.length === 0 && !chosen.has(label);
        return isFree && suits(criterion) && cheapCriteria(spelledBy(label)).next().done;
      });
      if (label) chosen.set(label, forge);
    }
    if (chosen.size === FORGERIES.length) return chosen;
  }
}

test("verify fails on a changed weight, a dropped rule and a missing certificate", async () => {
  const store = scratchFolder();
  cpSync(DEFAULT_STORE, store, { recursive: true });
  const chosen = victims();
  for (const [label, forge] of chosen) {
    const path = join(store, storeFileName(label));
    const text = readFileSync(path, "utf8");
    const forged = text.replace(new RegExp(`^${label}\t.*\n`, "m"), forge);
    expect(forged, label).not.toBe(text);
    writeFileSync(path, forged);
    const { certificate } = openStore(store).entry(label) ?? {};
    expect(checkCertificate(certificate).kind, label).toBe("rejected");
  }

  const env = { MONOIDS_CACHE: copyOfCompiled() };
  const { status, stdout, stderr } = await monoids(["verify", "--store", store], { env });
  const named = /Rocq finds the certificate wrong or missing for (.*)\n$/.exec(stderr)?.[1];
  expect(named?.split(", ").sort(), stderr).toEqual([...chosen.keys()].sort());
  // Nothing was stopped on the way to Rocq.
  expect(stderr).not.toContain("damaged");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
});
