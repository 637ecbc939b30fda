import { storedCertificates } from "../store/directory.ts";
import { DEFAULT_EFFORT } from "../engine/decision/solve.ts";
import { settle } from "../engine/decision/systems/own.ts";
import { showPresentation } from "../engine/kernel/words/display.ts";
import { textNotation } from "../reports/structure/reasons.ts";
import { structureReport } from "../properties/report.ts";
import { structureOf, type Structure } from "../engine/structure/structure.ts";
import { writeLine } from "../runtime/output.ts";
import { presentationArgument } from "./input.ts";
import { MonoidsCommand, type SearchOptions } from "./command.ts";
import type { KnownMonoid } from "../engine/decision/elements.ts";
import { rowsOf } from "../properties/list.ts";
import { growthLines } from "../reports/structure/growth.ts";
import { growthIn } from "../properties/growth.ts";

interface Options extends SearchOptions {
  readonly json?: boolean;
}

const [TITLE_WIDTH, ANSWER_WIDTH] = [23, 8];

export const command = new MonoidsCommand("structure")
  .description(
    "List a monoid's properties with their reasons: cancellativity, units, idempotents, torsion, " +
      "identities and the small overlap class. If a complete system is found, give the growth series too.",
  )
  .argument("<presentation>", "a one-relation monoid")
  .option("--json", "print the answers, the reasons and the automaton of normal forms as JSON")
  .effortOption(DEFAULT_EFFORT)
  .storeOption()
  .freshOption()
  .examples(`monoids structure "abcabdab = 1"`, `monoids structure "baaba = a" --json`)
  .action(run);

async function run(text: string, options: Options): Promise<void> {
  const presentation = await presentationArgument(text);
  const search = { effort: options.effort, ...storedCertificates(options) };
  const { completeSystem } = await settle(presentation, search);
  const monoid = { ...structureOf(presentation), completeSystem };
  await writeLine(options.json ? JSON.stringify(structureReport(monoid)) : describe(monoid));
}

function describe(monoid: Structure & KnownMonoid): string {
  const { presentation } = monoid;
  const rows = rowsOf(monoid, textNotation(presentation), "relation").map(
    ({ title, answer, reason }) =>
      title.padEnd(TITLE_WIDTH) + `${answer}.`.padEnd(ANSWER_WIDTH) + ` ${reason}`,
  );
  const { inverseRelator } = structureReport(monoid);
  const inverse = `Inv⟨${presentation.generators.join(", ")} | ${inverseRelator} = 1⟩`;
  return [
    showPresentation(presentation),
    rows.join("\n"),
    ...(inverseRelator ? [`It embeds in the special inverse monoid ${inverse}.`] : []),
    growthLines(monoid, growthIn(monoid)).join("\n"),
  ].join("\n\n");
}
