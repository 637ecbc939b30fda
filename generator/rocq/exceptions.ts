/** The labels that the second theorem leaves out, since we have no certificate that it can use. */
export const EXCEPTIONS: readonly string[] = ["ba-abbabbaaaaaaba"];
