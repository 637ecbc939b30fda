export { parsePresentation, parseWord } from "./engine/notation/parse.ts";
export { showPresentation, showWord } from "./engine/kernel/words/display.ts";
export { labelOf } from "./engine/kernel/words/label.ts";
export { InputError } from "./engine/kernel/words/input-error.ts";
export type { Presentation } from "./engine/kernel/words/presentation.ts";
export type { Word } from "./engine/kernel/words/word.ts";

export { solve, type Solution, type SolveOptions } from "./engine/decision/solve.ts";
export { checkCertificate, type Check } from "./engine/kernel/certificate/check.ts";
export type { Certificate, Criterion, Method } from "./engine/kernel/certificate/format.ts";

export { deciderFor } from "./engine/decision/decide.ts";
export type { Decider } from "./engine/decision/decider.ts";
export type { Answer, Division, NormalForm } from "./engine/decision/answer.ts";

export { adianSystem } from "./engine/kernel/adian/system.ts";
export type { RewritingSystem, Rule } from "./engine/kernel/rewriting/system.ts";
export { terminate, type TerminateOptions, type Termination } from "./engine/decision/terminate.ts";
export {
  checkTerminationCertificate,
  type TerminationCertificate,
  type TerminationCheck,
} from "./engine/kernel/certificate/termination/certificate.ts";

export { conjugacyOf, type ConjugacyReport } from "./reports/conjugacy/report.ts";
export { decideIdentity, type IdentityVerdict } from "./engine/structure/epigroups/identity.ts";

export { shortestWord, type Shortest } from "./engine/structure/shortest/find.ts";
export { isomorphismOf, type IsomorphismReport } from "./reports/isomorphism/report.ts";
export { compareInInverseMonoid, type InverseAnswer } from "./engine/structure/inverse/decide.ts";
export {
  parseInversePresentation,
  parseInverseWord,
  type InversePresentation,
  type InverseWord,
} from "./engine/structure/inverse/presentation.ts";
