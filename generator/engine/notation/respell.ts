import { InputError } from "../kernel/words/input-error.ts";
import { FROM_TEX, type Respelling } from "./tex.ts";

/** Text that no respelling changes. */
const PLAIN = /^(?![^]*(?:==|\|\||[-=]>|=\^|\*\*\*|<identity|<su[bp]>))[a-zA-Z\d =^*,|<>()-]*$/;

/** What a power or a Greek letter in UTF-8 becomes in a file of Windows-1252. It would be letters. */
const GARBLED = /[ÂÃÎÏ][\xa0-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/;

const FROM_HTML: readonly Respelling[] = [
  [/<su([bp])>([^<>]*)<\/su\1>/g, ([, kind, text]) => `${kind === "p" ? "^" : "_"}{${text}}`],
  [/&(?:lt|lang);/g, "<"],
  [/&(?:gt|rang);/g, ">"],
];

const CHARACTERS: readonly Respelling[] = [
  [/[\u200b\ufeff]|\u2062(?=\d)/g, " "],
  [/\u2063/g, ","],
  // An invisible plus, or an override of the direction of writing, would change the meaning.
  [/(?![\u2064\u202d\u202e])\p{Default_Ignorable_Code_Point}/gu, ""],
  [/[ϵɛ𝜀𝜖]/gu, "ε"],
  [/∆/g, "Δ"],
  // Ligatures, full-width forms and digits in any font.
  [/[ﬀ-ﬆĳĲ！-～\u{1d7ce}-\u{1d7ff}]/gu, ([character]) => character.normalize("NFKC")],
];

/** A letter in a mathematical font, or in a second shape. */
const STYLED = /(?=\p{L})[\u{1d400}-\u{1d7cb}ℂ-ℴⅅ-ⅉµϐϑϕϖϰϱ]/gu;
const ITALIC = /[\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d71b}ℎ]/u;

const SIGNS: readonly Respelling[] = [
  [/\P{M}\p{M}+|[^\0-\u02ff]/gu, ([cluster]) => cluster.normalize("NFC")],
  // Magma's name for the first generator of a monoid that has no name is $.1.
  [/\$(?=\.\d)/g, "x"],
  [/(?<!\p{L})\$|\$(?!\p{L})/gu, " "],
  [/[−–‐‑‒—―﹣]/g, "-"],
  [/[·⋅∙•×∗∘◦⋆]/g, "*"],
  [/ˆ(?=[\d{(-])/g, "^"],
  [/\. ?\. ?\.|\* ?\* ?\*|⋯/g, "…"],
  [/<identity(?: of)?\s*(?:…\s*)?>/g, "()"],
  // A PDF draws a long arrow as two signs, and ↦ as 7→. In <a, b | ab =>, the last two are no arrow.
  [
    /<-{1,3}>|<=>|-{1,3}>|==?>(?=\s*[\p{L}\d_([{\\])|(?:(?<=\s)7-?|-{1,3}|←-?)?→|←-?|[=⇐]?⇒|==|[↔⇔⟵⟶⟷⟹⟺↦⟼⇄⇆⇌⇝↠≡≈∼≃≅⩵]/gu,
    "=",
  ],
  [/≔/g, ":="],
  [/[⟨〈‹⟪《❬]/g, "<"],
  [/[⟩〉›⟫》❭]/g, ">"],
  [/\|\||[∣│‖∥]/g, "|"],
  // An index comes before a power.
  [/(\^(?:-?\d+|\{\s*-?\d+\s*\})|⁻?[⁰¹²³⁴-⁹]{1,9})(_\d+|_\{\d+\}|[₀-₉]+)/g, ([, n, i]) => i + n],
  [/_\{(\d+|\p{L})\}(?=(\d?))/gu, ([, index, digit]) => `_${index}${digit && "^"}`],
  // The tab stops of an alignment, and the marks in =_M and →^*.
  [/&\s*=(?:\s*&)?|=&|=(?:\^\*|\^\{\*\})?_[A-Z](?!\d)|=\^(?:\*|\{\*\})/g, "="],
];

/** Runs `read` on the respelt `input`, and gives any `InputError` its position in `input` itself. */
export function readRespelt<T>(
  input: string,
  read: (text: string) => T,
  names: readonly string[] = [],
): T {
  const garbled = GARBLED.exec(input);
  if (garbled) throw new InputError(`"${garbled[0]}" is garbled; save it as UTF-8`, garbled.index);
  try {
    return read(respell(input, names));
  } catch (error) {
    if (!(error instanceof InputError) || error.position === undefined) throw error;
    const steps: Edit[][] = [];
    respell(input, names, steps);
    throw new InputError(error.reason, steps.reduceRight(positionBefore, error.position));
  }
}

/** At `at` in the text before a step, `removed` characters gave way to `added` ones. */
interface Edit {
  readonly at: number;
  readonly removed: number;
  readonly added: number;
}

/**
 * `input` with one plain spelling for each letter and sign of TeX, HTML and Unicode. Superscripts
 * and subscripts stay, and so do the characters of the given `names`. `steps` is given the edits.
 */
export function respell(input: string, names: readonly string[] = [], steps?: Edit[][]): string {
  if (PLAIN.test(input)) return input;
  const kept = new Set(names.join(""));
  let text = input;

  function apply([pattern, spelling]: Respelling): void {
    const edits: Edit[] = [];
    let [result, end] = ["", 0];
    for (let match; (match = pattern.exec(text));) {
      if (kept.has(match[0])) continue;
      const plain = typeof spelling === "string" ? spelling : spelling(match);
      result += text.slice(end, match.index) + plain;
      end = pattern.lastIndex;
      if (steps && plain !== match[0]) {
        edits.push({ at: match.index, removed: match[0].length, added: plain.length });
      }
    }
    steps?.push(edits);
    text = result + text.slice(end);
  }

  if (/[\\$]/.test(text)) FROM_TEX.forEach(apply);
  FROM_HTML.forEach(apply);
  if (/\P{ASCII}/u.test(text)) {
    CHARACTERS.forEach(apply);
    for (const letter of toldApartByFont(text)) kept.add(letter);
    apply([STYLED, ([letter]) => letter.normalize("NFKC")]);
  }
  SIGNS.forEach(apply);
  return text;
}

/**
 * The styled letters that differ from another letter of `text` by their font alone. Italics are how
 * any letter is printed, so they differ from upright letters only where a list of generators has both.
 */
function toldApartByFont(text: string): string[] {
  const styled = [...new Set(text.match(STYLED))];
  if (styled.length === 0) return [];
  const [head, relation] = text.split(/[|∣]/, 2);
  const list = relation === undefined ? [] : head.replace(/^[^]*[<⟨]/, "").split(/[\s,]+/);
  return styled.filter((letter) => {
    const plain = letter.normalize("NFKC");
    if (styled.some((other) => other !== letter && other.normalize("NFKC") === plain)) return true;
    return ITALIC.test(letter)
      ? list.includes(letter) && list.includes(plain)
      : text.includes(plain);
  });
}

function positionBefore(position: number, edits: readonly Edit[]): number {
  let shift = 0;
  for (const { at, removed, added } of edits) {
    if (position + shift < at) break;
    if (position + shift < at + added) return at;
    shift += removed - added;
  }
  return position + shift;
}
