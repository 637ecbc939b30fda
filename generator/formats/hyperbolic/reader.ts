import { withinSteps } from "../../engine/kernel/budget.ts";
import { findFault } from "../../engine/structure/hyperbolic/faults.ts";
import {
  findUnresolved,
  IDENTITY_NAME,
  structureOfSystem,
} from "../../engine/structure/hyperbolic/monadic.ts";
import type { HyperbolicStructure } from "../../engine/structure/hyperbolic/structure.ts";
import { findNonAssociative, structureOfTable } from "../../engine/structure/hyperbolic/table.ts";
import type { Rule } from "../../engine/kernel/rewriting/system.ts";
import { showWord } from "../../engine/kernel/words/display.ts";
import { LIMITS } from "../../engine/kernel/words/limits.ts";
import { letter, letterAt, type Word } from "../../engine/kernel/words/word.ts";
import {
  readAutomaton,
  readGrammar,
  readLetter,
  readWord,
  splitAt,
  type Letters,
} from "./languages.ts";
import {
  errorAt,
  quote,
  readSections,
  type Key,
  type Section,
  type Sections,
  type Token,
} from "./sections.ts";

const MOST_ELEMENTS = 256;
const MOST_RULES = 2_000;
const CONFLUENCE_STEPS = 50_000_000;

/** The ways to give a structure, and the other keys that each allows. */
const FORMS = {
  grammar: ["automaton", "start", "accept", "identity", "assign", "alias"],
  table: ["identity"],
  "monoid-rules": [],
  "semigroup-rules": [],
} as const satisfies Partial<Record<Key, Key[]>>;

/** Reads a structure file. An `InputError` names the line and column of what is wrong. */
export function readStructure(text: string): HyperbolicStructure {
  const sections = readSections(text);
  const first = (sections.format as Section).key;
  const form = (Object.keys(FORMS) as (keyof typeof FORMS)[]).find((key) => sections[key]);
  if (!form) {
    throw errorAt(
      first,
      `the file has no "grammar:", "table:", "monoid-rules:" or "semigroup-rules:"`,
    );
  }
  const body = sections[form] as Section;
  for (const [key, section] of Object.entries(sections)) {
    if (["format", "letters", form, ...FORMS[form]].includes(key)) continue;
    throw errorAt(section.key, `${quote(section.key)} does not go with ${quote(body.key)}`);
  }

  const [names] = required(sections, "letters", body).rows;
  const letters = readNames(names);
  if (form === "table") return readTable(body, letters, sections.identity);
  if (form === "grammar") return readLanguages(sections, body, letters);
  const taken = form === "monoid-rules" && names.find(({ text }) => text === IDENTITY_NAME);
  if (taken) throw errorAt(taken, `${quote(taken)} is added by "monoid-rules:", as the identity`);
  return readRules(body, letters, form === "monoid-rules" ? "monoid" : "semigroup");
}

function required(sections: Sections, key: Key, by: Section): Section {
  const section = sections[key];
  if (!section) throw errorAt(by.key, `${quote(by.key)} needs "${key}:" too`);
  return section;
}

function readNames(tokens: readonly Token[]): Letters {
  const letters = new Map<string, Word>();
  for (const token of tokens) {
    if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*$/u.test(token.text)) {
      throw errorAt(token, `${quote(token)} cannot name a letter; use letters, digits and _`);
    }
    if (letters.has(token.text)) throw errorAt(token, `the name ${quote(token)} is used twice`);
    // A structure that is built from a presentation may have a new generator and an identity.
    if (letters.size === LIMITS.generators + 2) throw errorAt(token, "there are too many letters");
    letters.set(token.text, letter(letters.size));
  }
  return letters;
}

function readIdentity(section: Section | undefined, letters: Letters): { identity?: Word } {
  if (!section) return {};
  const [[name, extra]] = section.rows;
  if (extra) throw errorAt(extra, "the identity is one letter");
  return { identity: readLetter(name, letters) };
}

function readLanguages(
  sections: Sections,
  grammar: Section,
  letters: Letters,
): HyperbolicStructure {
  const [automaton, start, accept] = (["automaton", "start", "accept"] as const).map((key) =>
    required(sections, key, grammar),
  );
  const [names] = required(sections, "letters", grammar).rows;
  const assignment = [...letters.values()];
  const places = [...names];
  for (const [name, word] of equations(sections.assign, "assign: LETTER = WORD")) {
    const index = letterAt(readLetter(name, letters));
    if (places[index] !== names[index]) throw errorAt(name, `${quote(name)} is assigned twice`);
    assignment[index] = readWord(word, letters);
    places[index] = name;
  }
  const aliases = equations(sections.alias, "alias: NAME = WORD");
  readNames([...names, ...aliases.map(([name]) => name)]);

  const structure: HyperbolicStructure = {
    letters: [...letters.keys()],
    representatives: readAutomaton({ automaton, start, accept }, letters),
    table: readGrammar(grammar, letters),
    assignment,
    aliases: aliases.map(([name, word]) => [name.text, readWord(word, letters)]),
    ...readIdentity(sections.identity, letters),
    isAssumed: true,
  };
  const fault = findFault(structure);
  if (!fault) return structure;
  if (typeof fault.part === "object") throw errorAt(places[fault.part.letter], fault.cause);
  throw errorAt(required(sections, fault.part, grammar).key, fault.cause);
}

/** The rows `NAME = TOKEN…` of a section. */
function equations(section: Section | undefined, shape: string): [Token, Token[]][] {
  return (section?.rows ?? []).map((row) => {
    const [[name, extra], right] = splitAt(row, "=", shape);
    if (extra || right.length === 0) throw errorAt(extra ?? name, `expected "${shape}"`);
    return [name, right];
  });
}

function readTable({ key, rows }: Section, letters: Letters, named?: Section): HyperbolicStructure {
  const { size } = letters;
  if (size > MOST_ELEMENTS) throw errorAt(key, `a table has at most ${MOST_ELEMENTS} elements`);
  if (rows.length !== size) {
    throw errorAt(rows[size]?.[0] ?? key, `the table needs ${size} rows, and has ${rows.length}`);
  }
  const table = rows.map((row) => {
    if (row.length === size) return row.map((token) => letterAt(readLetter(token, letters)));
    throw errorAt(row[size] ?? row[0], `the row needs ${size} entries, and has ${row.length}`);
  });

  const names = [...letters.keys()];
  const triple = findNonAssociative(table);
  if (triple) {
    const [x, y, z] = triple.map((index) => names[index]);
    const cause = `the table is not associative: (${x} · ${y}) · ${z} is not ${x} · (${y} · ${z})`;
    throw errorAt(rows[triple[0]][triple[1]], cause);
  }
  const { identity } = readIdentity(named, letters);
  if (!named || !identity) return structureOfTable(names, table);
  const e = letterAt(identity);
  if (table.some((row, x) => row[e] !== x || table[e][x] !== x)) {
    throw errorAt(named.key, `${names[e]} is not an identity element`);
  }
  return { ...structureOfTable(names, table), identity };
}

function readRules(
  { key, rows }: Section,
  letters: Letters,
  kind: "monoid" | "semigroup",
): HyperbolicStructure {
  if (rows.length > MOST_RULES) throw errorAt(key, `there are more than ${MOST_RULES} rules`);
  let length = 0;
  const rules = rows.map((row): Rule => {
    const [left, right] = splitAt(row, "->", "WORD -> LETTER").map((side) =>
      readWord(
        side.filter(({ text }) => letters.has(text) || !["ε", IDENTITY_NAME].includes(text)),
        letters,
      ),
    );
    if (right.length > 1 || left.length <= right.length) {
      throw errorAt(
        row[0],
        "the rule is not monadic: it must shorten a word to at most one letter",
      );
    }
    if (right === "" && kind === "semigroup") {
      throw errorAt(row[0], `a semigroup has no empty word; use "monoid-rules:"`);
    }
    length += left.length;
    if (length > LIMITS.relationLetters) throw errorAt(row[0], "the rules are too long in all");
    return [left, right];
  });

  const system = { symbols: [...letters.keys()], rules };
  const pair = withinSteps(CONFLUENCE_STEPS, (budget) => findUnresolved(system, budget) ?? null);
  if (pair === undefined) throw errorAt(key, "the rules overlap in too many ways to be checked");
  if (pair === null) return structureOfSystem(system, kind);
  const [first, second] = pair.steps.map(({ rule }) => rows[rule][0]);
  const [word, left, right] = [pair.word, pair.left, pair.right].map((w) =>
    showWord(w, system.symbols),
  );
  const culprits =
    first === second ? "this rule rewrites" : `this rule and that on line ${second.line} rewrite`;
  const cause = `the system is not confluent: ${culprits} ${word} to ${left} and to ${right}, which have different normal forms`;
  throw errorAt(first, cause);
}
