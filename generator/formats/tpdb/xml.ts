import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import type { Word } from "../../engine/kernel/words/word.ts";
import { renamings } from "../renaming.ts";
import { freshName, spell, writableNames } from "./symbol-names.ts";

const WRITABLE = /^[^\s\p{C}]+$/u;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** `system` in TPDB's XML format (xtc.xsd). */
export function writeXml({ symbols, rules }: RewritingSystem): string {
  // The schema wants at least one symbol.
  const names = xmlNames(symbols.length > 0 ? symbols : ["a"]);
  const variable = freshName("x", names);
  const note = renamings(symbols, writableNames(symbols, WRITABLE))
    .join("; ")
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/-(?=-)/g, "- ");
  return [
    XML_DECLARATION,
    ...(note ? [`<!-- ${note} -->`] : []),
    '<problem type="termination">',
    "<trs>",
    "<rules>",
    ...rules.map((rule) => ruleXml(rule, names, variable)),
    "</rules>",
    "<signature>",
    ...names.map((name) => `<funcsym><name>${name}</name><arity>1</arity></funcsym>`),
    "</signature>",
    "</trs>",
    "<strategy>FULL</strategy>",
    "</problem>",
    "",
  ].join("\n");
}

/** Distinct names for `symbols`, escaped for XML. */
export function xmlNames(symbols: readonly string[]): string[] {
  return writableNames(symbols, WRITABLE).map((name) =>
    name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
  );
}

function ruleXml(rule: readonly Word[], names: readonly string[], variable: string): string {
  const [lhs, rhs] = rule.map(
    (word) =>
      spell(word, names)
        .map((name) => `<funapp><name>${name}</name><arg>`)
        .join("") + `<var>${variable}</var>${"</arg></funapp>".repeat(word.length)}`,
  );
  return `<rule><lhs>${lhs}</lhs><rhs>${rhs}</rhs></rule>`;
}
