import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { adianSystem } from "../../generator/engine/kernel/adian/system.ts";
import { checkTerminationCertificate } from "../../generator/engine/kernel/certificate/termination/certificate.ts";
import { parsePresentation } from "../../generator/engine/notation/parse.ts";
import { writeAri } from "../../generator/formats/tpdb/ari.ts";
import { useSite } from "./harness.ts";

const site = useSite();

const open = (q, rest = "") => site.open(`tools/termination/?q=${encodeURIComponent(q)}${rest}`);
const textOf = (page, selector) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 120_000 });

test("a proof by the SAT solver is shown, and its certificate downloads", async () => {
  const page = await site.open("tools/termination/");
  await page.getByRole("link", { name: "Needs matrices" }).click();
  await textOf(page, "#answer").toMatch(/^YES[^]*matrices/);

  const pending = page.waitForEvent("download");
  await page.getByRole("link", { name: "certificate.json" }).click();
  const saved = JSON.parse(await readFile(await (await pending).path(), "utf8"));
  expect(checkTerminationCertificate(saved)).toMatchObject({ kind: "accepted", answer: "YES" });
  expect(await page.getByRole("link", { name: "proof.cpf" }).count()).toBe(2);

  const text = page.waitForEvent("download");
  await page.getByRole("link", { name: "proof.txt" }).click();
  expect(await readFile(await (await text).path(), "utf8")).toMatch(/^YES[^]*Removed: \S+ \w → /);
});

test("an ARI file is opened, and recognised as Adian's system", async () => {
  const page = await site.open("tools/termination/");
  const buffer = Buffer.from(writeAri(adianSystem(parsePresentation("baabaa=aba"))));
  const file = { name: "problem.ari", mimeType: "text/plain", buffer };
  await page.getByLabel("Or open a file").setInputFiles(file);
  await textOf(page, "#answer").toMatch(/^YES[^]*windows[^]*CPF cannot express/);
});

test("a loop is shown, with symbols as plain text", async () => {
  const page = await open("(RULES <i> b -> b b <i> <i>)");
  await textOf(page, "#answer").toMatch(/^NO[^]*<i> b b/);
  expect(await page.locator("#answer i").count()).toBe(0);
});

test("relative rules are refused", async () => {
  const page = await open("(RULES a b -> b a , b ->= b b)");
  await textOf(page, "#status").toMatch(/Relative rules are not supported/);
});

test("a long search is cancelled, and the tool still works", async () => {
  // It terminates if the Collatz conjecture holds.
  const collatz = `(RULES h 1 1 -> 1 h , 1 1 h b -> 1 1 s b , 1 s -> s 1 , b s -> b h ,
    h 1 b -> t 1 1 b , 1 t -> t 1 1 1 , b t -> b h)`;
  const page = await open(collatz, "&effort=7");
  await page.getByRole("button", { name: "Cancel" }).click();
  await textOf(page, "#status").toBe("Cancelled.");

  await page.getByLabel("A system, or a presentation").fill("baabbaa = a");
  await page.getByRole("button", { name: "Prove" }).click();
  await textOf(page, "#answer").toMatch(/^NO/);
});
