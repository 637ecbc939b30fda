const LONGEST = 60;

/** `text` in quotation marks for a message: cut if long, with a code for what cannot be seen. */
export function quote(text = ""): string {
  const characters = [...text.slice(0, 2 * LONGEST + 1).replace(/\s+/g, " ")];
  const shown = characters.slice(0, LONGEST).map((x) => (isUnseen(x) ? `<${codeOf(x)}>` : x));
  return `"${shown.join("")}${characters.length > LONGEST ? "…" : ""}"`;
}

/** What a message calls one character. */
export function nameCharacter(character: string): string {
  const code = codeOf(character);
  if (/[\ufffd\p{Co}]/u.test(character)) return `${code}, a symbol that was lost in copying`;
  if (/\p{M}/u.test(character)) return `${code}, an accent without a letter`;
  return isUnseen(character) ? `invisible character ${code}` : JSON.stringify(character);
}

function isUnseen(character: string): boolean {
  return /[\p{C}\u2800]/u.test(character);
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
