/** A function, and where a worker thread can import it from. */
export interface Task<Input, Output, Context> {
  readonly module: string;
  readonly name: string;
  readonly run: (input: Input, context: Context) => Output | Promise<Output>;
}
