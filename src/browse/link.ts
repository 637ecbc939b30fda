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

/** The address of a view. */
export function browseHref(view: Partial<View>): string {
  const { query, columns, sort, page } = { ...FIRST_VIEW, ...view };
  const given = new URLSearchParams({
    ...(query && { q: query }),
    ...(columns !== FIRST_VIEW.columns && { columns }),
    ...(sort && { sort }),
    ...(page > 1 && { page: `${page}` }),
  });
  const search = String(given).replace(/%3A|%2C/g, decodeURIComponent);
  return href(`/browse/${search && `?${search}`}`);
}

/** The view that the part of an address after `?` asks for. */
export function readView(search: string): View {
  const given = new URLSearchParams(search);
  return {
    query: given.get("q") ?? "",
    columns: given.get("columns") ?? FIRST_VIEW.columns,
    sort: given.get("sort") ?? "",
    page: Number(given.get("page")?.match(/^[1-9]\d*$/) ?? 1),
  };
}
