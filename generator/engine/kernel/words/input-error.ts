/** Input that cannot be used. The message names the cause and is fit to show to the user. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Where the trouble is in the text, counted from 0, if it has a place. */
  readonly position: number | undefined;
  /** The message without the position. */
  readonly reason: string;

  constructor(cause: string, position?: number) {
    super(position === undefined ? cause : `${cause} (at character ${position + 1})`);
    this.position = position;
    this.reason = cause;
  }
}
