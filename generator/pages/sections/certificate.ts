import { CERTIFICATE_FILE, savedName } from "../file-names.ts";
import type { Entry } from "../entry.ts";
import { article } from "../links.ts";
import { code, component, compactJson, inlineCode, prose } from "../markup.ts";
import type { Section } from "../section.ts";

const LONGEST_LISTING = 900;
const WIDTH = 68;

/** The certificate itself, and a button that checks it again. */
export function certificate({ certificate, label }: Entry): Section | undefined {
  if (!certificate) return undefined;
  const json = compactJson(certificate, WIDTH);
  return {
    title: "Certificate",
    blocks: [
      prose`Our ${article("certificates", "checker")} has accepted
      [the certificate](${CERTIFICATE_FILE}) for the proof on this page. To check it yourself, use the button or
      run ${inlineCode(`monoids check ${savedName(label, CERTIFICATE_FILE)}`)}.`,
      json.length <= LONGEST_LISTING &&
        component("Details", { summary: "The certificate as JSON" }, code(json, "json")),
      component("Recheck"),
    ],
  };
}
