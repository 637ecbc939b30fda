import type { Block } from "../markup.ts";

/** Why a criterion settles a presentation. */
export interface Argument {
  /** The reason in a few words, in lower case and with no full stop. */
  readonly clause: string;
  /** The proof's first paragraph, and any blocks after it. */
  readonly opening: string;
  readonly rest?: readonly Block[];
  /** A subsection that works through the certificate. */
  readonly details?: readonly Block[];
}
