import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { element } from "../element.ts";
import { figure } from "../../generator/reports/count.ts";
import { href } from "../links.ts";
import { Runner } from "../worker/runner.ts";
import type { tasks, Format } from "./download.worker.ts";
import { MOST_IN_ZIP, readView, type View } from "./link.ts";
import DownloadWorker from "./download.worker.ts?worker";

type System = "adian" | "complete" | "";

const FORMATS: Record<Format, { title: string; file: string }> = {
  csv: { title: "CSV", file: "presentations.csv" },
  gap: { title: "GAP list", file: "presentations.g" },
  srs: { title: "SRS zip", file: "systems-srs.zip" },
  ari: { title: "ARI zip", file: "systems-ari.zip" },
};

/** The buttons that save the result. A worker of their own makes the files, one after another. */
export function Downloads({ query }: { query: string }): JSX.Element {
  const [system, setSystem] = useState<System>("");
  const [saved, setSaved] = useState<string[]>([]);
  const status = useRef<HTMLDivElement>(null);
  const runner = useRef<Runner<typeof tasks> | undefined>(undefined);
  const queue = useRef(Promise.resolve());

  async function save(format: Format, view: View): Promise<void> {
    runner.current ??= new Runner(DownloadWorker, status.current as HTMLElement);
    const made = await runner.current.run("download", {
      view,
      format,
      system: system || undefined,
    });
    if (!made) return;
    const name = FORMATS[format].file;
    setSaved((lines) => [...lines, `${made.file ? name : "Nothing was saved"}: ${made.summary}.`]);
    if (!made.file) return;
    const address = URL.createObjectURL(made.file);
    element("a", { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  }

  // A field that is being edited is submitted when it loses the focus. That waits for the click,
  // since the new result may move the button.
  const button = (format: Format): JSX.Element => (
    <button
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => {
        currentTarget.focus();
        const view = readView(location.search);
        queue.current = queue.current.then(() => save(format, view));
      }}
    >
      Download {FORMATS[format].title}
    </button>
  );

  return (
    <details>
      <summary>Download</summary>
      <p class="chips">
        {button("csv")} {button("gap")}
        <span class="note">Every result, with the columns shown.</span>
      </p>
      <p class="chips">
        {button("srs")} {button("ari")}
        <select
          aria-label="Rewriting system"
          onChange={(event) => setSystem(event.currentTarget.value as System)}
        >
          <option value="">Adian’s system, or else the complete one</option>
          <option value="adian">Adian’s system</option>
          <option value="complete">The complete system</option>
        </select>
      </p>
      <div role="status">
        {saved.map((line) => (
          <p>{line}</p>
        ))}
      </div>
      <div ref={status} />
      <p class="note">
        A zip has TPDB’s layout, and holds at most {figure(MOST_IN_ZIP)} monoids. Complete systems
        are found and checked again, which may fetch the whole store. For more, run{" "}
        <code>{commandFor(query, system)}</code>, which lacks only this site’s pages. There is also{" "}
        <a href={href("/about/#downloads")}>the whole table</a>.
      </p>
    </details>
  );
}

function commandFor(query: string, system: System): string {
  const quoted = `'${query.replaceAll("'", `'\\''`)}'`;
  return `monoids find ${quoted} --ari systems${system && ` --system ${system}`}`;
}
