import type { Column } from "../properties/column.ts";
import { PROPERTIES } from "../properties/list.ts";

/** A column for each property, as plain data. */
export const COLUMNS: readonly Column[] = PROPERTIES.map(
  ({ key, title, description, type, term, values, sided, neverFalse, revision }) => ({
    ...{ key, title, description, type, term, values, sided, neverFalse, revision },
  }),
);

/** What a stored column must share with a property to be its column. Wording may differ. */
export function definitionOf({ key, type, values = {}, revision = 1 }: Column): string {
  return [key, type, revision, ...(type === "choice" ? Object.keys(values).sort() : [])].join(" ");
}
