import { href } from "../links.ts";

/** All that Browse shows, which is kept in its address. Each text is as `monoids find` takes it. */
export interface View {
  readonly query: string;
  readonly columns: string;
  readonly sort: string;
  /** Counted from 1. */
  readonly page: number;
}

export const MOST_IN_ZIP = 10_000;

export const FIRST_VIEW: View = {
  query: "",
  columns: "letters,method,rules,adian,growth-rate",
  sort: "",
  page: 1,
};

/** The address of a view. It always has `q`, without which it would filter the census. */
export function browseHref(view: Partial<View>): string {
  const { query, columns, sort, page } = { ...FIRST_VIEW, ...view };
  const given = new URLSearchParams({
    q: query,
    ...(columns !== FIRST_VIEW.columns && { columns }),
    ...(sort && { sort }),
    ...(page > 1 && { page: `${page}` }),
  });
  return href(`/browse/?${String(given).replace(/%3A|%2C/g, decodeURIComponent)}`);
}
