import { InputError } from "./input-error.ts";

/** Stands where a longer spelling was shortened, so that positions still match the user's text. */
export const FILLER = "\u2060";

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

const TEX_COMMANDS = new Map([
  ...GREEK.split(" ").map((name, i): [string, string] => [name, String.fromCharCode(0x3b1 + i)]),
  ...Object.entries({
    varepsilon: "ε",
    varphi: "φ",
    langle: "<",
    rangle: ">",
    mid: "|",
    vert: "|",
  }),
  ...Object.entries({ to: "=", rightarrow: "=", cdot: "*", quad: " ", left: "", right: "" }),
  ...Object.entries({ big: "", bigl: "", bigr: "", middle: "" }),
]);

const SPELLINGS: [RegExp, string][] = [
  [/\\(?:operatorname|mathrm|text|textrm|mathsf)\s*\{\s*Mon\s*\}/g, "Mon"],
  [/\\[,;:! ()[\]]|[$~\u200b\ufeff]/g, " "],
  [/<->|->|==|[→↔＝]/g, "="],
  [/[⟨〈‹\u2329]/g, "<"],
  [/[⟩〉›\u232a]/g, ">"],
  [/[∣│]/g, "|"],
  [/[−–‐‑]/g, "-"],
  [/[·⋅∙×]/g, "*"],
  [/ϵ/g, "ε"],
];

/** Rewrites TeX and typographic spellings to one plain spelling each, keeping every position. */
export function plainNotation(text: string): string {
  let plain = text.normalize("NFC");
  for (const [pattern, spelling] of SPELLINGS) {
    plain = plain.replace(pattern, (match) => spelling.padEnd(match.length, FILLER));
  }
  return plain
    .replace(/\\([A-Za-z]*)/g, (match, name: string, position: number) => {
      const spelling = TEX_COMMANDS.get(name);
      if (spelling === undefined) throw new InputError(`unknown TeX command ${match}`, position);
      return spelling.padStart(match.length, FILLER);
    })
    .replace(/_\{(\d+)\}/g, (match, digits: string) => `_${digits}`.padEnd(match.length, FILLER));
}
