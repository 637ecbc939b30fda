import { basename } from "node:path";
import { CENSUS_SIDE, SHORT_RELATION } from "../ranges/enumerations.ts";
import type { Shard } from "../ranges/shard.ts";
import { showRelation } from "../engine/kernel/words/display.ts";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { presentationOf } from "../engine/kernel/words/presentation.ts";
import { letter, type Word } from "../engine/kernel/words/word.ts";
import { runTask } from "../runtime/pool.ts";
import { startProgress } from "../runtime/progress.ts";
import { readAssumptions } from "./assumptions.ts";
import { LEMMAS } from "./lemmas.ts";
import { RocqError, theoryFiles, type Project } from "./project.ts";
import { cutIntoSlices, sliceData, sliceName, SLICES, slicesFile } from "./slices.ts";

export type Verification =
  | { kind: "proved"; statements: string; assumptions: string[] }
  | { kind: "failed"; reason: string };

export interface VerifyOptions {
  readonly store?: string;
  readonly jobs?: number;
  /** Checks the library and only this share of the slices, which does not prove the theorems. */
  readonly shard?: Shard;
}

/** The theorems whose statements are printed. */
const THEOREMS = [
  LEMMAS.short,
  "Theorems.census",
  "Theorems.short_relations",
  "Certificate.ranks_terminate",
];

const HEADLINE = `forall u v : list nat,
  length u + length v <= ${SHORT_RELATION} \\/ (length u <= ${CENSUS_SIDE} /\\ length v <= ${CENSUS_SIDE}) ->
  decides u v (Theorems.decide_any u v)`;

/** Has Rocq prove the theorems from the certificates of a store. */
export async function verifyTheorems(
  project: Project,
  options: VerifyOptions,
): Promise<Verification> {
  const data = await writeData(project, options);
  try {
    if (options.shard) return await reportSlices(project, [...data.keys()]);
    return await report(project, THEOREMS, HEADLINE, Object.values(LEMMAS));
  } catch (error) {
    if (!(error instanceof RocqError)) throw error;
    const slice = data.get(error.file);
    const labels = slice === undefined ? [] : await rejectedIn(project, slice);
    const reason = `Rocq finds the certificate wrong or missing for ${labels.join(", ")}`;
    return { kind: "failed", reason: labels.length > 0 ? reason : error.message };
  }
}

/** Compiles every theory that needs no data, and these slices. */
async function reportSlices(project: Project, slices: readonly string[]): Promise<Verification> {
  const library = theoryFiles()
    .map((path) => basename(path, ".v"))
    .filter((name) => name !== "Theorems" && name !== "Slice");
  await compileWithProgress(project, [...library, ...slices]);
  return report(
    project,
    slices.map((name) => `${name}.accepted`),
    `Range.rejected ${slices[0]}.number ${slices[0]}.data = []`,
    Object.values(LEMMAS).filter((name) => !name.startsWith("Theorems.")),
  );
}

/** Has Rocq check `text`, a file from `writeRocq`, against the library. */
export async function verifyExport(project: Project, text: string): Promise<Verification> {
  project.add("Monoid", text);
  try {
    const claim = "decides Monoid.u Monoid.v Monoid.decide";
    const result = await report(project, ["Monoid.decidable"], claim);
    if (result.kind === "failed") return result;
    const question = `${opening("Monoid")}Eval compute in (Monoid.u, Monoid.v).\n`;
    const [sides] = pairsIn(await project.ask("Listing", question));
    if (!sides) {
      return { kind: "failed", reason: "the letters of u and v are not a and b, or numbers" };
    }
    const relation = showRelation(presentationOf(...sides));
    return { ...result, statements: `${result.statements}\n\nThe relation is ${relation}.` };
  } catch (error) {
    if (error instanceof RocqError) return { kind: "failed", reason: error.message };
    throw error;
  }
}

/** Gives the definitions in each slice's file, by its name. */
async function writeData(
  project: Project,
  { store, jobs, shard: { index, count } = { index: 1, count: 1 } }: VerifyOptions,
): Promise<Map<string, string>> {
  project.add("Slices", slicesFile());
  const data = new Map<string, string>();
  if (count > SLICES) throw new InputError(`the proof has only ${SLICES} slices to share out`);
  const slices = cutIntoSlices().filter(({ number }) => number % count === index - 1);
  const progress = startProgress("Writing certificates", slices.length);
  const options = { context: store, jobs };
  for await (const { number, text } of runTask(sliceData, slices, options)) {
    data.set(sliceName(number), text);
    project.add(sliceName(number), `${text}Load Slice.\n`);
    progress.advance();
  }
  progress.finish();
  return data;
}

async function compileWithProgress(project: Project, files: readonly string[]): Promise<void> {
  const all = new Set(files.flatMap((name) => [...project.closureOf(name)]));
  const progress = startProgress("Compiling", all.size);
  project.onCompiled = (file) => progress.advance(1, `${file}.v`);
  try {
    await Promise.all(files.map((name) => project.compile(name)));
    progress.finish();
  } catch (error) {
    project.abort();
    throw error;
  }
}

/** Proves the theorems, of which the first must state `claim`, and the lemmas, which are not shown. */
async function report(
  project: Project,
  theorems: readonly string[],
  claim: string,
  lemmas: readonly string[] = [],
): Promise<Verification> {
  const all = [...theorems, ...lemmas];
  const files = [...new Set(all.map((name) => name.split(".")[0]))];
  await compileWithProgress(project, files);
  const ask = (name: string, commands: string[]): Promise<string> =>
    project.ask(name, `${opening(...files)}${commands.join("\n")}\n`);
  const [statements, printed] = await Promise.all([
    ask(
      "Statements",
      theorems.map((name) => `Check ${name}.`),
    ),
    ask("Assumptions", [
      `Definition claim : ${claim} := ${theorems[0]}.`,
      `Definition everything := (claim, ${all.map((name) => `@${name}`).join(", ")}).`,
      "Print Assumptions everything.",
    ]),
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
    return pairsIn(await project.ask("Rejected", text)).map((sides) => sides.join("-"));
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

/** The pairs of words in Rocq's output, whose letters are a and b, or numbers. */
function pairsIn(output: string): [Word, Word][] {
  const pairs = output.replace(/\s/g, "").matchAll(/\(\[([ab\d;]*)\],\[([ab\d;]*)\]\)/g);
  const read = (list: string): Word =>
    list.replace(/\d+/g, (number) => letter(Number(number))).replaceAll(";", "");
  return Array.from(pairs, ([, lhs, rhs]) => [read(lhs), read(rhs)]);
}
