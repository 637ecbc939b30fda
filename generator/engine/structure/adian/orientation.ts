import {
  isLeftCycleFree,
  isRightCycleFree,
  type Presentation,
} from "../../kernel/words/presentation.ts";
import { reverse, type Word } from "../../kernel/words/word.ts";
import { mirrorImage } from "../../decision/symmetry.ts";

/** A left cycle-free presentation: the reader's own or, if `mirrored`, its reverse. */
export interface Orientation {
  readonly oriented: Presentation;
  readonly mirrored: boolean;
}

/** The direction in which Adian's algorithm runs on `presentation`, if there is one. */
export function orient(presentation: Presentation): Orientation | undefined {
  if (isLeftCycleFree(presentation)) return { oriented: presentation, mirrored: false };
  if (!isRightCycleFree(presentation)) return undefined;
  return { oriented: mirrorImage(presentation), mirrored: true };
}

/** Carries a word between the reader's direction and the algorithm's, either way. */
export function turn(word: Word, { mirrored }: Orientation): Word {
  return mirrored ? reverse(word) : word;
}
