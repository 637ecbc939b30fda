import solverUrl from "highs/runtime?url";
import { generalAdianSystem } from "../../../generator/engine/kernel/adian/general-system.ts";
import { adianSystem, hasAdianSystem } from "../../../generator/engine/kernel/adian/system.ts";
import { ADIAN_LIMITS } from "../../../generator/engine/kernel/certificate/adian-termination.ts";
import type { RewritingSystem } from "../../../generator/engine/kernel/rewriting/system.ts";
import { terminate, type Termination } from "../../../generator/engine/decision/terminate.ts";
import { setLinearSolverUrl } from "../../../generator/engine/search/windows/linear-programme.ts";
import type { Note } from "../../../generator/engine/notation/doubts.ts";
import { InputError } from "../../../generator/engine/kernel/words/input-error.ts";
import { readPresentation } from "../../../generator/engine/notation/parse.ts";
import { isScript } from "../../../generator/engine/notation/script.ts";
import { writeCpf } from "../../../generator/formats/cpf/proof.ts";
import { readTerminationProblem } from "../../../generator/formats/tpdb/problem.ts";
import { FULL_REWRITING } from "../../../generator/formats/tpdb/scope.ts";
import { ARROW } from "../../../generator/formats/tpdb/textbook.ts";
import {
  describeCertificate,
  showAnswer,
  type Paragraph,
} from "../../../generator/reports/termination.ts";
import { serve, type Report } from "../../worker/serve.ts";

export interface Findings {
  readonly answer: Termination["answer"];
  readonly proof: readonly Paragraph[];
  /** The text of each download, by its name. */
  readonly files: Readonly<Record<string, string>>;
  /** Why a download is missing, if one is. */
  readonly gap?: string;
}

const SEARCHES = { loops: "a loop", windows: "a window certificate", termination: "a proof" };

export const tasks = serve({
  async prove(
    { text, effort }: { text: string; effort: number },
    report: Report,
    note: Note,
  ): Promise<Findings> {
    const { answer, certificate } = await terminate(readSystem(text, note), {
      effort,
      onSearch: (name, round) => report(`Round ${round} of ${effort}: seeking ${SEARCHES[name]}…`),
    });
    if (!certificate) return { answer, proof: [], files: {} };
    const proof = describeCertificate(certificate);
    const files: Record<string, string> = {
      "proof.txt": `${showAnswer(answer, [...proof, { summary: FULL_REWRITING }])}\n`,
      "certificate.json": `${JSON.stringify(certificate)}\n`,
    };
    try {
      files["proof.cpf3"] = writeCpf(certificate, 3);
      files["proof.cpf"] = writeCpf(certificate);
      return { answer, proof, files };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { answer, proof, files, gap: error.message };
    }
  },
});

/** A termination problem, or Adian's system of a presentation. */
function readSystem(text: string, note: Note): RewritingSystem {
  const isFile = /\(\s*(RULES|format)\b|<problem/.test(text);
  const isProblem = isFile || ARROW.test(text) || !/=|\[\s*\[/.test(text);
  if (isProblem && !isScript(text)) return readTerminationProblem(text);
  const presentation = readPresentation(text, note);
  const { generators, lhs, rhs } = presentation;
  if (hasAdianSystem(presentation)) return adianSystem(presentation);
  if (generators.length > ADIAN_LIMITS.generators) {
    throw new InputError(
      `Adian's system is built for at most ${ADIAN_LIMITS.generators} generators`,
    );
  }
  return generalAdianSystem(generators, [[lhs, rhs]]);
}

setLinearSolverUrl(solverUrl);
