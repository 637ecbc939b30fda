import { render, type JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Table } from "../../generator/table/format.ts";
import { counted } from "../../generator/reports/count.ts";
import type { Shown } from "./browse.worker.ts";
import { ColumnChooser } from "./ColumnChooser.tsx";
import { Downloads } from "./Downloads.tsx";
import { Entry } from "./Entry.tsx";
import { Filters } from "./Filters.tsx";
import { finder, type Finder } from "./finder.ts";
import { browseHref, FIRST_VIEW, readView, type View } from "./link.ts";
import { rangeSentence } from "./range.ts";
import { Results } from "./Results.tsx";
import { siteTable } from "./site-table.ts";

const ROWS_PER_PAGE = 40;

/** Shows the query, its controls and its results in the page's `#browser`. */
export async function showBrowser(): Promise<void> {
  const host = document.getElementById("browser") as HTMLElement;
  render(<p role="status">Loading the table…</p>, host);
  try {
    render(<Browser table={await siteTable()} />, host);
  } catch {
    render(
      <p class="result" data-outcome="error" role="alert">
        The table could not be loaded. Reload the page to try again.
      </p>,
      host,
    );
  }
}

function Browser({ table: { columns, ranges } }: { table: Table }): JSX.Element {
  const read = (): View => readView(location.search);
  const [view, setView] = useState(read);
  const [answer, setAnswer] = useState<{ view: View; shown?: Shown }>();
  const status = useRef<HTMLDivElement>(null);
  const find = useRef<Finder | undefined>(undefined);

  // The rows arrive after the browser has tried to restore the scroll, so each entry of the history
  // keeps where the results stood when it was left.
  const results = useRef<HTMLElement>(null);
  const place = useRef<number | null>(history.state);
  const top = (): number => results.current?.getBoundingClientRect().top ?? 0;
  const keepPlace = (): void => history.replaceState(top(), "");
  useEffect(() => {
    addEventListener("click", keepPlace, { capture: true });
    addEventListener("popstate", ({ state }) => {
      place.current = state;
      setView(read());
    });
  }, []);
  useLayoutEffect(() => {
    if (!answer || place.current === null) return;
    scrollBy({ top: top() - place.current, behavior: "instant" });
    place.current = null;
  }, [answer]);
  useEffect(() => {
    let isCurrent = true;
    find.current ??= finder(status.current as HTMLElement);
    void find.current(view, ROWS_PER_PAGE).then((shown) => isCurrent && setAnswer({ view, shown }));
    return () => (isCurrent = false);
  }, [view]);

  function go(change: Partial<View>): void {
    const address = browseHref({ ...read(), page: 1, ...change });
    keepPlace();
    if (address !== location.pathname + location.search) history.pushState(null, "", address);
    setView(read());
  }

  const isBusy = answer?.view !== view;
  const shown = answer?.shown;
  return (
    <div class="browser">
      <form
        class="query"
        onSubmit={(event) => {
          event.preventDefault();
          go({ query: `${new FormData(event.currentTarget).get("q")}`.trim() });
        }}
      >
        <label class="field">
          Query
          <Entry
            name="q"
            placeholder="adian:loops letters<=12"
            text={view.query}
            onEnter={(query) => go({ query })}
          />
        </label>
        <button class="no-print">Find</button>
        <button type="button" class="secondary no-print" onClick={() => go(FIRST_VIEW)}>
          Reset
        </button>
      </form>
      <Filters
        columns={columns}
        query={view.query}
        counts={shown?.counts}
        onChange={(query) => go({ query })}
      />
      <section ref={results} aria-label="Results" aria-busy={isBusy}>
        <div class="tally" role="status">
          {shown && (
            <>
              <p>{counted(shown.count, "presentation")}</p>
              <p ref={(p) => p?.replaceChildren(...rangeSentence(shown.range, view))} />
            </>
          )}
        </div>
        <div ref={status} />
        {ranges.length === 0 && (
          <p class="result" data-outcome="unknown">
            The table was damaged or outdated when this site was built, so only its pages are
            listed.
          </p>
        )}
        <div class="drawers no-print">
          <ColumnChooser
            columns={columns}
            chosen={view.columns}
            onChange={(chosen) => go({ columns: chosen, page: view.page })}
          />
          <Downloads query={view.query} />
        </div>
        {shown && shown.count > 0 && <Results shown={shown} sort={view.sort} onChange={go} />}
      </section>
    </div>
  );
}
