import type { RenderableProps, VNode } from "preact";
import type { Frontmatter } from "../../../generator/pages/page.ts";
import { ON_DEMAND } from "../../downloads/recipe.ts";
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
  const [address, saveAs] = [files.get(name), `${label.slice(0, LONGEST_FILE_STEM)}.${name}`];
  const saving =
    address === ON_DEMAND ? { "data-file": name, "data-save-as": saveAs } : { download: saveAs };
  return (
    <a href={address} {...saving}>
      {children}
    </a>
  );
}

/** Every file by its name, and what it is for. */
export function Downloads(): VNode {
  const { downloads, files } = useMonoid();
  return (
    <>
      <dl class="downloads">
        {bySubject(downloads).map(([subject, files]) => (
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
      {[...files.values()].includes(ON_DEMAND) && (
        <noscript>
          <p class="note">
            On this site your browser makes most of these files, which needs JavaScript. On the
            command line, <code>monoids export</code> writes them.
          </p>
        </noscript>
      )}
    </>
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
