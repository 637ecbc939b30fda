/** The score of each record that has all of some words, by its place among the records. */
export type Finder = (words: string) => Promise<Map<number, number>>;

/** The part of Pagefind's browser interface that the site uses. */
export interface Pagefind {
  createInstance(options: { basePath: string }): {
    search(
      text: string | null,
      options?: { sort: Record<string, "asc"> },
    ): Promise<{ results: { id: string; score: number }[] }>;
  };
}

/** Opens the index at `basePath`. Rejects if it does not hold so many `records`. */
export async function openIndex(
  pagefind: Pagefind,
  basePath: string,
  records: number,
): Promise<Finder> {
  const index = pagefind.createInstance({ basePath });
  const { results } = await index.search(null, { sort: { place: "asc" } });
  if (results.length !== records) throw new Error("the index is not that of these records");
  const places = new Map(results.map(({ id }, place) => [id, place]));
  return async (words) =>
    new Map(
      (await index.search(words)).results.map(({ id, score }) => [places.get(id) ?? -1, score]),
    );
}
