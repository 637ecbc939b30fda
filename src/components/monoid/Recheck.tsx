import type { VNode } from "preact";
import { CERTIFICATE_FILE } from "../../../generator/pages/file-names.ts";
import { useMonoid } from "./context.ts";

/** The button that `activate.ts` brings to life. */
export function Recheck(): VNode {
  const { label, files } = useMonoid();
  return (
    <div class="recheck" data-label={label} data-certificate={files.get(CERTIFICATE_FILE)}>
      <button type="button" class="secondary no-print" disabled>
        Recheck in this browser
      </button>
      <div class="status" />
      <div class="result" role="status" />
    </div>
  );
}
