import { DEFAULT_TERMINATION_EFFORT, terminate } from "../engine/decision/terminate.ts";
import { readNamed } from "../formats/words.ts";
import { writeCpf } from "../formats/cpf/proof.ts";
import { readTerminationProblem } from "../formats/tpdb/problem.ts";
import { FULL_REWRITING } from "../formats/tpdb/scope.ts";
import { describeCertificate, showAnswer } from "../reports/termination.ts";
import { writeLine } from "../runtime/output.ts";
import { startProgress } from "../runtime/progress.ts";
import { openTextFile } from "../runtime/text-file.ts";
import { MonoidsCommand } from "./command.ts";

interface Options {
  readonly effort: number;
  readonly json?: boolean;
  readonly cpf?: boolean;
  readonly cpf3?: boolean;
}

const SCOPE = { summary: FULL_REWRITING };

export const command = new MonoidsCommand("terminate")
  .description(
    "Prove or disprove that a string rewriting system terminates, under full string rewriting and not cycle rewriting. " +
      "Prints YES, NO or MAYBE, and then the proof, which the checker has accepted.",
  )
  .argument(
    "<file>",
    "rules such as ab -> ba, one a line, or a problem in TPDB's SRS, ARI or XML format; - is standard input",
  )
  .option("--json", "print {answer, certificate} instead, which monoids check reads")
  .optionExcluding(
    "--cpf3",
    "seek only proofs that CeTA checks, and print the proof in CPF 3",
    "json",
    "cpf",
  )
  .optionExcluding("--cpf", "the same in CPF 2.1, for CeTA 2", "json")
  .effortOption(DEFAULT_TERMINATION_EFFORT)
  .examples(
    `echo "aabb -> bbbaaa" | monoids terminate -`,
    "monoids terminate problem.ari --json | monoids check -",
    "monoids terminate problem.xml --cpf3 | tail -n +2 > proof.xml",
  )
  .action(run);

async function run(path: string, { effort, json, cpf, cpf3 }: Options): Promise<void> {
  const file = await openTextFile(path);
  const system = readNamed(file.name, () => readTerminationProblem(file.text()));
  const progress = startProgress("Searches");
  const result = await terminate(system, {
    effort,
    cpf: cpf || cpf3,
    onSearch: (name, round) => progress.advance(1, `${name} in round ${round} of ${effort}`),
  });
  progress.finish();

  const { answer, certificate } = result;
  if (json) return writeLine(JSON.stringify(result));
  if (!certificate) {
    const summary = `Neither a proof nor a loop was found with --effort ${effort}. More effort may find one.`;
    return writeLine(showAnswer(answer, [{ summary }, SCOPE]));
  }
  if (cpf || cpf3) return writeLine(`${answer}\n${writeCpf(certificate, cpf3 ? 3 : 2).trimEnd()}`);
  await writeLine(showAnswer(answer, [...describeCertificate(certificate), SCOPE]));
}
