import { z } from "zod";
import { reverseRules, type Rule } from "../../rewriting/system.ts";
import { isLeftCycleFree } from "../../words/presentation.ts";
import { commonPrefixLength, commonSuffixLength } from "../../words/word.ts";
import { demand } from "../rejection.ts";
import {
  isAlphabet,
  isSpeltIn,
  keyOf,
  mapSides,
  MAX_SA_LETTERS,
  oneRelation,
  read,
  type SaPresentation,
} from "./presentation.ts";

type Transformation = (presentation: SaPresentation, args: unknown[]) => SaPresentation;

const word = z.string();
const character = z.string().regex(/^[a-zA-Z]$/);
const split = z.tuple([word, word, word]);
const relationArgs = z.tuple([word, word, z.array(z.tuple([split, split]))]);
const ARGS = "what follows the presentation";

/** The steps to a presentation whose word problem, once solved, solves that of the one before. */
export const TRANSFORMATIONS = {
  tietze_add_generator({ letters, relations }, args) {
    const [name, meaning] = read(z.tuple([character, word]), args, ARGS);
    demand(!letters.includes(name), `${name} is a generator already`);
    demand(isSpeltIn(letters, meaning), "the word has an undeclared letter");
    return { letters: letters + name, relations: [...relations, [name, meaning]] };
  },

  /** The specification names the word; the published checker takes the first that fits. */
  tietze_rm_generator({ letters, relations }, args) {
    const [name, given] = read(z.tuple([character, word.optional()]), args, ARGS);
    const meaning = relations
      .flatMap(([u, v]) => (u === name ? [v] : v === name ? [u] : []))
      .find((side) => (given ?? side) === side);
    demand(meaning !== undefined && !meaning.includes(name), `no relation defines ${name} so`);
    const others = relations.filter((relation) => keyOf(relation) !== keyOf([name, meaning]));
    const uses = others.flat().join("").split(name).length - 1;
    demand(uses * meaning.length <= MAX_SA_LETTERS, "the presentation becomes too long");
    return {
      letters: letters.replace(name, ""),
      relations: mapSides(others, (side) => side.replaceAll(name, meaning)),
    };
  },

  tietze_add_relation(presentation, args) {
    const [lhs, rhs, rewrites] = read(relationArgs, args, ARGS);
    checkDerivation(presentation, [lhs, rhs], rewrites);
    return { ...presentation, relations: [...presentation.relations, [lhs, rhs]] };
  },

  tietze_rm_relation({ letters, relations }, args) {
    const [lhs, rhs, rewrites] = read(relationArgs, args, ARGS);
    const index = relations.map(keyOf).indexOf(keyOf([lhs, rhs]));
    demand(index >= 0, "the relation to remove is not there");
    const rest = { letters, relations: relations.toSpliced(index, 1) };
    checkDerivation(rest, [lhs, rhs], rewrites);
    return rest;
  },

  /**
   * Survey Lemma 3.7. If a side has fewer than `k` letters, then it begins and ends the other, and
   * weak compression leads to a special monoid, so the word problem is decidable in any case.
   */
  strongly_compress(presentation, args) {
    const [pairs] = read(z.tuple([z.array(z.tuple([word, character]))]), args, ARGS);
    const { lhs, rhs } = oneRelation(presentation);
    const k = 1 + Math.min(commonPrefixLength(lhs, rhs), commonSuffixLength(lhs, rhs));
    const names = new Map(pairs);
    const letters = [...names.values()].join("");
    demand(names.size === pairs.length && isAlphabet(letters), "a block or its letter is repeated");
    demand(
      pairs.every(([block]) => block.length === k),
      `the blocks must have ${k} letters`,
    );
    const compress = (side: string): string =>
      Array.from({ length: side.length - k + 1 }, (_, i) => {
        const name = names.get(side.slice(i, i + k));
        demand(name, "a block of the relation has no letter");
        return name;
      }).join("");
    return { letters, relations: mapSides(presentation.relations, compress) };
  },

  /** Survey Theorem 3.11: the first letter of one side is kept apart, and all others are merged. */
  reduce_to_2_generators(presentation, args) {
    const { images, relations } = readImages(presentation, args);
    demand(isLeftCycleFree(oneRelation(presentation)), "the sides must start differently");
    const letters = [...new Set(images)].join("");
    const [[u, v]] = relations;
    const isAlone = (x: string): boolean => images.indexOf(x) === images.lastIndexOf(x);
    demand(
      letters.length === 2 && u[0] !== v[0] && (isAlone(u[0]) || isAlone(v[0])),
      "one side's first letter must get one letter, and all the others another",
    );
    return { letters, relations };
  },

  reverse({ letters, relations }, args) {
    read(z.tuple([]), args, ARGS);
    return { letters, relations: reverseRules(relations) };
  },

  alphabet_isomorphism(presentation, args) {
    const { images, relations } = readImages(presentation, args);
    demand(isAlphabet(images), "two letters get one name");
    return { letters: images, relations };
  },
} satisfies Record<string, Transformation>;

/** The image of each letter, and of the relations. */
function readImages(
  { letters, relations }: SaPresentation,
  args: unknown[],
): { images: string; relations: Rule[] } {
  const [images] = read(z.tuple([word.regex(/^[a-zA-Z]+$/)]), args, ARGS);
  demand(images.length === letters.length, "each letter needs one image");
  const rename = (side: string): string =>
    Array.from(side, (x) => images[letters.indexOf(x)]).join("");
  return { images, relations: mapSides(relations, rename) };
}

function checkDerivation(
  { letters, relations }: SaPresentation,
  [lhs, rhs]: Rule,
  rewrites: z.infer<typeof relationArgs>[2],
): void {
  demand(isSpeltIn(letters, lhs), "the relation has an undeclared letter");
  const known = new Set(relations.map(keyOf));
  let current = lhs;
  for (const [index, [[x, u, y], [z, v, t]]] of rewrites.entries()) {
    demand(
      x + u + y === current && x === z && y === t && (u === v || known.has(keyOf([u, v]))),
      `rewrite ${index + 1} does not apply a relation to the word before it`,
    );
    current = x + v + y;
  }
  demand(current === rhs, "the rewrites end at the wrong word");
}
