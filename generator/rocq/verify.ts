import { runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { readAssumptions } from "./assumptions.ts";
import { RocqError, type Project } from "./project.ts";
import { cutIntoSlices, sliceData, sliceName, SLICES, slicesFile } from "./slices.ts";

export type Verification =
  | { kind: "proved"; statements: string; assumptions: string[] }
  | { kind: "failed"; reason: string };

export interface VerifyOptions {
  readonly store?: string;
  readonly jobs?: number;
}

const THEOREMS = ["Theorems.census", "Theorems.short_relations", "Certificate.ranks_terminate"];

/** Has Rocq prove the theorems from the certificates of a store. */
export async function verifyTheorems(
  project: Project,
  options: VerifyOptions,
): Promise<Verification> {
  const data = await writeData(project, options);
  try {
    await compileWithProgress(project, "Theorems");
    return await report(project, ["Theorems", "Certificate"], THEOREMS);
  } catch (error) {
    if (!(error instanceof RocqError)) throw error;
    const slice = data.get(error.file);
    const labels = slice === undefined ? [] : await rejectedIn(project, slice);
    const reason = `Rocq finds the certificate wrong or missing for ${labels.join(", ")}`;
    return { kind: "failed", reason: labels.length > 0 ? reason : error.message };
  }
}

/** Has Rocq check `text`, a file from `writeRocq`, against the library. */
export async function verifyExport(project: Project, text: string): Promise<Verification> {
  project.add("Monoid", text);
  try {
    await compileWithProgress(project, "Monoid");
    const relation = `${opening("Monoid")}Eval compute in (Monoid.u, Monoid.v).\n`;
    const claim = "Check (Monoid.decidable : decides Monoid.u Monoid.v Monoid.decide).\n";
    const [label] = labelsIn(await project.ask("Listing", relation + claim));
    const result = await report(project, ["Monoid"], ["Monoid.decidable"]);
    if (result.kind === "failed") return result;
    return {
      ...result,
      statements: `${result.statements}\n\nThe relation is ${label.replace("-", " = ")}.`,
    };
  } catch (error) {
    if (error instanceof RocqError) return { kind: "failed", reason: error.message };
    throw error;
  }
}

/** Gives the definitions in each slice's file, by its name. */
async function writeData(
  project: Project,
  { store, jobs }: VerifyOptions,
): Promise<Map<string, string>> {
  project.add("Slices", slicesFile());
  const data = new Map<string, string>();
  const progress = startProgress("Writing certificates", SLICES);
  const options = { context: store, jobs };
  for await (const { number, text } of runTask(sliceData, cutIntoSlices(), options)) {
    data.set(sliceName(number), text);
    project.add(sliceName(number), `${text}Load Slice.\n`);
    progress.advance();
  }
  progress.finish();
  return data;
}

async function compileWithProgress(project: Project, name: string): Promise<void> {
  const progress = startProgress("Compiling", project.closureOf(name).size);
  project.onCompiled = (file) => progress.advance(1, `${file}.v`);
  try {
    await project.compile(name);
    progress.finish();
  } catch (error) {
    project.abort();
    throw error;
  }
}

async function report(
  project: Project,
  files: readonly string[],
  theorems: readonly string[],
): Promise<Verification> {
  const each = (command: string): string =>
    opening(...files) + theorems.map((name) => `${command} ${name}.\n`).join("");
  const [statements, printed] = await Promise.all([
    project.ask("Statements", each("Check")),
    project.ask("Assumptions", each("Print Assumptions")),
  ]);
  const { names, others } = readAssumptions(printed);
  if (others.length > 0) {
    return { kind: "failed", reason: `the proof assumes more than it may:\n${others.join("\n")}` };
  }
  return { kind: "proved", statements: statements.trim(), assumptions: names };
}

/** The members of a slice that Rocq rejects; none if it cannot even say. */
async function rejectedIn(project: Project, definitions: string): Promise<string[]> {
  const question = "Eval vm_compute in Range.rejected number data.\n";
  try {
    const text = definitions + opening("Range") + question;
    return labelsIn(await project.ask("Rejected", text));
  } catch (error) {
    if (error instanceof RocqError) return [];
    throw error;
  }
}

/** Imports only the statement's names, so that Rocq prints all others with their modules. */
function opening(...files: string[]): string {
  return `From Coq Require Import List.
Import ListNotations.
From Monoids Require Import Statement.
From Monoids Require ${files.join(" ")}.
Set Printing Depth 1000000.
`;
}

/** The pairs of words in Rocq's output. */
function labelsIn(output: string): string[] {
  const pairs = output.replace(/[\s;]/g, "").matchAll(/\(\[([ab]*)\],\[([ab]*)\]\)/g);
  return Array.from(pairs, ([, lhs, rhs]) => `${lhs || "1"}-${rhs || "1"}`);
}
