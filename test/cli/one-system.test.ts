import { expect, onTestFinished, test, vi } from "vitest";
import { loadCatalogue } from "../../generator/catalogue/catalogue.ts";
import { spelledBy } from "../../generator/ranges/spelling.ts";
import { openStore, storedCertificates } from "../../generator/store/directory.ts";
import { questionIn } from "../../generator/cli/equal-input.ts";
import { FORMATS } from "../../generator/cli/export.ts";
import { rewritingSystemOf, spellOut } from "../../generator/engine/decision/systems/use.ts";
import { letter } from "../../generator/engine/kernel/words/word.ts";
import { writeSrs } from "../../generator/formats/tpdb/srs.ts";
import { compileEntry } from "../../generator/pages/entry.ts";
import { monoids } from "./monoids.ts";

test("the page, Lookup, equal and export use the same system on all of length:8", async () => {
  const { labels, entry } = await loadCatalogue("length:8");
  const search = { effort: 3, ...storedCertificates() };
  const store = openStore().entry;
  const notes = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => notes.mockRestore());
  let withNewLetters = 0;
  for (const label of labels) {
    const presentation = spelledBy(label);
    const subject = { ...entry(label), presentation };
    const { completeSystem: system } = await compileEntry(subject, { store });
    const lookup = await compileEntry(subject, { store, effort: 4, thorough: true });
    expect(lookup.completeSystem, label).toEqual(system);
    const exported = FORMATS.srs({ presentation, system: "complete", search });
    if (!system) {
      await expect(exported, label).rejects.toThrow("no complete rewriting system");
      continue;
    }
    expect(await exported, label).toBe(writeSrs(rewritingSystemOf(presentation, system)));
    const added = system.definitions.map((_, i) => letter(2 + i)).join("");
    if (added === "") continue;
    const { x } = await questionIn([label, added, "1"], search);
    expect(x, label).toBe(spellOut(added, 2, system.definitions));
    withNewLetters++;
  }
  expect(withNewLetters).toBeGreaterThan(100);
});

test("equal reads an added generator as the page defines it", async () => {
  expect((await monoids(["equal", "aabba=1", "c", "baaa"])).stdout).toMatch(/^equal/);
});
