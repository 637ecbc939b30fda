import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { RewritingSystem } from "../../engine/kernel/rewriting/system.ts";
import { InputError } from "../../engine/kernel/words/input-error.ts";
import { quote } from "../../engine/notation/quote.ts";
import { notStringSystem, RELATIVE_RULES, ruleOfTerms, systemOfNames } from "./rules.ts";
import type { NamedRule } from "./rules.ts";

/** The parser recurses, and a word nests two elements deep for each letter. */
const MAX_SIDE_LENGTH = 1_000;

/** Reads a string rewriting system in TPDB's XML format. */
export function readXml(text: string): RewritingSystem {
  const [problem] = children(parse(text.trimStart()), "problem");
  const [trs] = children(problem, "trs");
  const sections = children(trs, "rules");
  if (sections.length !== 1) throw new InputError("The XML needs one <problem><trs><rules>");
  if (children(problem, "@_type")[0] === "complexity") {
    throw new InputError("This is a complexity problem, not a termination problem");
  }
  const [strategy = "FULL"] = children(problem, "strategy").map(String);
  if (strategy !== "FULL") throw new InputError(`The strategy ${quote(strategy)} is not supported`);
  if (children(problem, "startterm").some((start) => !has(start, "full"))) {
    throw new InputError("Restricted start terms are not supported");
  }
  if (has(trs, "higherOrderSignature")) throw notStringSystem("it is of higher order");
  if (children(sections[0], "relrules").some((weak) => has(weak, "rule"))) {
    throw new InputError(`${RELATIVE_RULES}: the file has <relrules>`);
  }
  const declared = children(children(trs, "signature")[0], "funcsym").map(readDeclaration);
  return systemOfNames(declared, children(sections[0], "rule").map(readRule));
}

function parse(text: string): unknown {
  if (text.includes("<!ENTITY")) throw new InputError("XML that declares entities is not read");
  const validity = XMLValidator.validate(text);
  if (validity !== true) {
    const { line, msg } = validity.err;
    throw new InputError(`The XML is malformed, on line ${line}: ${msg.slice(0, 200)}`);
  }
  const parser = new XMLParser({
    ignoreAttributes: (name) => name !== "type",
    parseTagValue: false,
    htmlEntities: true,
    jPath: false,
    maxNestedTags: 2 * MAX_SIDE_LENGTH + 6,
  });
  try {
    return parser.parse(text);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const hint = /nested|stack/i.test(cause) ? ` (a side may have ${MAX_SIDE_LENGTH} letters)` : "";
    throw new InputError(`The XML cannot be read: ${cause}${hint}`);
  }
}

function children(element: unknown, tag: string): unknown[] {
  if (typeof element !== "object" || element === null || !(tag in element)) return [];
  return [(element as Record<string, unknown>)[tag]].flat();
}

function has(element: unknown, tag: string): boolean {
  return children(element, tag).length > 0;
}

function textIn(element: unknown, tag: string): string {
  const [text, second] = children(element, tag);
  if (typeof text === "string" && text !== "" && second === undefined) return text;
  throw new InputError(`The XML lacks a single <${tag}> with text where one is needed`);
}

function readDeclaration(symbol: unknown): string {
  const name = textIn(symbol, "name");
  if (textIn(symbol, "arity") !== "1") throw notStringSystem(`${quote(name)} is not unary`);
  if (has(symbol, "theory") || has(symbol, "replacementmap")) {
    throw notStringSystem(`${quote(name)} has a theory or a replacement map`);
  }
  return name;
}

function readRule(rule: unknown, index: number): NamedRule {
  const place = `in rule ${index + 1}`;
  if (has(rule, "conditions")) throw notStringSystem(`there are conditions ${place}`);
  const [lhs, rhs] = ["lhs", "rhs"].map((tag) => unaryTerm(children(rule, tag), place));
  return ruleOfTerms(lhs, rhs, place);
}

function unaryTerm(side: unknown[], place: string): string[] {
  const names: string[] = [];
  for (let terms = side; ;) {
    const applications = children(terms[0], "funapp");
    const variables = children(terms[0], "var");
    if (terms.length !== 1 || applications.length + variables.length !== 1) {
      throw notStringSystem(`a side is not a unary term, ${place}`);
    }
    if (variables.length === 1) return [...names, textIn(terms[0], "var")];
    names.push(textIn(applications[0], "name"));
    terms = children(applications[0], "arg");
  }
}
