import { InputError } from "../../engine/kernel/words/input-error.ts";

/** What a structure file's first line names. */
export const FORMAT = { name: "word-hyperbolic", version: 1 } as const;

const MOST_CHARACTERS = 5_000_000;

/** Keys whose value is the rest of their line, and whether there may be several such lines. */
const FIELDS = {
  format: false,
  letters: false,
  identity: false,
  start: false,
  accept: false,
  assign: true,
  alias: true,
};
/** Keys whose value is the lines after them. */
const BLOCKS = ["automaton", "grammar", "table", "monoid-rules", "semigroup-rules"] as const;

export type Key = keyof typeof FIELDS | (typeof BLOCKS)[number];

/** A run of characters between spaces, with its line and column, counted from 1. */
export interface Token {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** A key and the non-empty lines that belong to it. */
export interface Section {
  readonly key: Token;
  readonly rows: Token[][];
}

export type Sections = Partial<Record<Key, Section>>;

/** The error for something wrong at `token`. */
export function errorAt({ line, column }: Token, cause: string): InputError {
  return new InputError(`line ${line}, column ${column}: ${cause}`);
}

/** A token in quotation marks, cut short if it is long. */
export function quote({ text }: Token): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** Whether the text is meant as a structure file and not as a presentation. */
export function isStructureFile(text: string): boolean {
  return /^(?:format|letters):/.test(text.trim()) || text.trim().includes("\n");
}

/** Splits a structure file into its sections, and checks its first line. Throws `InputError`. */
export function readSections(text: string): Sections {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(
      `the structure has over ${MOST_CHARACTERS.toLocaleString("en-US")} characters`,
    );
  }
  const rows = text
    .split(/\r\n?|\n/)
    .map(tokensOf)
    .filter((row) => row.length > 0);
  checkFormat(rows[0] ?? [{ text: "", line: 1, column: 1 }]);

  const sections: Sections = {};
  let block: Section | undefined;
  for (const row of rows) {
    const [key, ...rest] = row;
    if (!key.text.endsWith(":")) {
      if (!block) throw errorAt(key, `expected a key, such as "grammar:", before ${quote(key)}`);
      block.rows.push(row);
      continue;
    }
    const name = key.text.slice(0, -1) as Key;
    const isField = Object.hasOwn(FIELDS, name);
    if (!isField && !BLOCKS.some((known) => known === name)) {
      const keys = [...Object.keys(FIELDS), ...BLOCKS].join(", ");
      throw errorAt(key, `unknown key ${quote(key)}; the keys are ${keys}`);
    }
    const section = (sections[name] ??= { key, rows: [] });
    if (section.key !== key && !(isField && FIELDS[name as keyof typeof FIELDS])) {
      throw errorAt(key, `${quote(key)} is already on line ${section.key.line}`);
    }
    if (rest.length > 0) section.rows.push(rest);
    else if (isField) throw errorAt(key, `nothing follows ${quote(key)}`);
    block = isField ? undefined : section;
  }
  return sections;
}

function tokensOf(line: string, index: number): Token[] {
  // A comment starts with a # that is first on its line or stands alone, so a mistyped mark is seen.
  const code = line.replace(/^\s*#.*|\s#(?:\s.*)?$/, "");
  const matches = code.matchAll(/->|→|[|=]|(?:(?!->)[^\s|=→:])+:?|:/g);
  return Array.from(matches, (match) => ({
    text: match[0] === "→" ? "->" : match[0].normalize("NFC"),
    line: index + 1,
    column: match.index + 1,
  }));
}

function checkFormat([key, name, version, extra]: Token[]): void {
  if (key.text !== "format:" || name?.text !== FORMAT.name || !version || extra) {
    throw errorAt(key, `a structure file starts with "format: ${FORMAT.name} ${FORMAT.version}"`);
  }
  if (version.text !== String(FORMAT.version)) {
    throw errorAt(
      version,
      `version ${quote(version)} is unknown; this is version ${FORMAT.version}`,
    );
  }
}
