import { checkClaim } from "../store/claims.ts";
import { checkTerminationCertificate } from "../engine/kernel/certificate/termination/certificate.ts";
import { checkSaText, isSa } from "../formats/sa/certificate.ts";
import { jsonTexts, parseJson } from "../runtime/json-file.ts";
import { writeLine } from "../runtime/output.ts";
import { defineTask, runTask } from "../runtime/pool.ts";
import { startProgress, warn } from "../runtime/progress.ts";
import { atLine, openTextFile, type Line, type TextFile } from "../runtime/text-file.ts";
import { EXIT } from "./exit-status.ts";
import { MonoidsCommand } from "./command.ts";
import { figure } from "../reports/count.ts";

/** A line of output: its first word, and the rest. */
interface Verdict {
  readonly kind: "accepted" | "rejected" | "unsolved" | "unchecked";
  readonly details: readonly string[];
}

interface Options {
  quiet?: boolean;
  jobs?: number;
}

async function run(paths: string[], { quiet, jobs }: Options): Promise<void> {
  const counts = new Map<Verdict["kind"], number>();
  const progress = startProgress("Checking");
  for (const path of paths) {
    for await (const { kind, details } of verdictsOn(await openTextFile(path), jobs)) {
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const isFailure = kind === "rejected" || kind === "unchecked";
      if (isFailure) process.exitCode = EXIT.rejected;
      if (isFailure || !quiet) await writeLine([kind, ...details].join("\t"));
      progress.advance();
    }
  }
  progress.finish();
  if (quiet || [...counts.values()].reduce((sum, n) => sum + n, 0) > 1) {
    warn(Array.from(counts, ([kind, count]) => `${figure(count)} ${kind}`).join(", "));
  }
}

function verdictsOn(file: TextFile, jobs?: number): Iterable<Verdict> | AsyncIterable<Verdict> {
  const [first] = file.lines();
  if (first?.text.startsWith(`{"presentation":`) || !isSa(file.text())) {
    return runTask(checkTask, jsonTexts(file), { context: file.name, jobs });
  }
  return checkSaText(file.text()).map((check, index) => {
    const { kind } = check;
    if (kind === "rejected") {
      return { kind, details: [`${file.name}, proof ${index + 1}: ${check.reason}`] };
    }
    const reason = kind === "accepted" ? check.criterion : check.reason;
    return { kind, details: [check.presentation, reason] };
  });
}

export const checkTask = defineTask(
  import.meta.url,
  "checkTask",
  ({ number, text }: Line, name: string): Verdict => {
    const value = atLine({ name }, number, () => parseJson(text));
    const check = checkValue(value);
    if (typeof check !== "string") return check;
    return { kind: "rejected", details: [`${name}, line ${number}: ${check}`] };
  },
);

/** The verdict, or the reason for a rejection. */
function checkValue(value: unknown): Verdict | string {
  const fields = Object(value);
  if (!("presentation" in fields)) {
    if ("system" in fields) return checkTermination({ certificate: value });
    if ("answer" in fields) return checkTermination(fields);
  }
  const check = checkClaim(value);
  if (check.kind === "rejected") return check.reason;
  const method = check.kind === "accepted" ? [check.certificate.criterion.kind] : [];
  return { kind: check.kind, details: [check.label, ...method] };
}

/** The same for what `terminate --json` prints. */
function checkTermination(line: { answer?: unknown; certificate?: unknown }): Verdict | string {
  if (line.answer === "MAYBE" && line.certificate === null) {
    return { kind: "unsolved", details: ["termination", "MAYBE"] };
  }
  const check = checkTerminationCertificate(line.certificate);
  if (check.kind === "rejected") return check.reason;
  if ("answer" in line && line.answer !== check.answer) {
    return `its "answer" should be "${check.answer}"`;
  }
  return { kind: "accepted", details: ["termination", check.answer] };
}

export const command = new MonoidsCommand("check")
  .description(
    "Check the JSON of solve or terminate, bare certificates, or St Andrews (SA) certificates. " +
      "The exit status is 1 unless all of them pass.",
  )
  .argument("<file...>", "a file, or - for standard input")
  .option("-q, --quiet", "print only what does not pass")
  .jobsOption()
  .examples("monoids check certificate.json", "monoids solve --json baaba=a | monoids check -")
  .action(run);
