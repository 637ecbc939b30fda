import type { RenderableProps, VNode } from "preact";
import type { Frontmatter } from "../../../generator/pages/page.ts";
import { useMonoid } from "./context.ts";

const LONGEST_FILE_STEM = 60;

const USES: Partial<Record<string, string>> = {
  JSON: "for our checker",
  SA: "for the St Andrews tools",
  SRS: "plain rules",
  ARI: "for termination provers",
  XML: "TPDB’s older format",
  CPF: "the proof or loop, for CeTA 2",
  "CPF 3": "the same, for CeTA 3",
  GAP: "for GAP",
  kbmag: "for kbmag",
  Report: "properties, growth and automaton",
  WHS: "a word-hyperbolic structure",
  BibTeX: "to cite it",
  MDX: "its source",
};

/** A link that saves one of the page's files, under a name that starts with the label. */
export function FileLink({ name, children }: RenderableProps<{ name: string }>): VNode {
  const { label, files } = useMonoid();
  return (
    <a href={files.get(name)} download={`${label.slice(0, LONGEST_FILE_STEM)}.${name}`}>
      {children}
    </a>
  );
}

/** Every file by its name, and what it is for. */
export function Downloads(): VNode {
  return (
    <dl class="downloads">
      {bySubject(useMonoid().downloads).map(([subject, files]) => (
        <div>
          <dt>{subject}</dt>
          <dd>
            {files.map(({ name, format }) => [
              <span>
                <FileLink name={name}>{name}</FileLink> <span class="note">{USES[format]}</span>
              </span>,
              " ",
            ])}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The same files by their formats alone, for the sidebar. */
export function DownloadFormats(): VNode {
  return (
    <dl class="properties formats">
      {bySubject(useMonoid().downloads).map(([subject, files]) => (
        <div>
          <dt>{subject}</dt>
          <dd>
            {files.map(({ name, format }) => [<FileLink name={name}>{format}</FileLink>, " "])}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function bySubject(downloads: Frontmatter["downloads"]): [string, Frontmatter["downloads"]][] {
  const subjects = new Set(downloads.map(({ subject }) => subject));
  return [...subjects].map((name) => [name, downloads.filter(({ subject }) => subject === name)]);
}
