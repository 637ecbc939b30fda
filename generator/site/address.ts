import { InputError } from "../engine/kernel/words/input-error.ts";

/** Where a site will be served. */
export interface Address {
  /** The path of its root, with a slash at each end. */
  readonly base: string;
  /** Such as `https://example.org`. Only citations, canonical links and the sitemap need it. */
  readonly origin?: string;
}

/** Reads `--base` and `--site`. A path in `site` serves as the base path. */
export function readAddress(options: { base?: string; site?: string }): Address {
  const base = options.base === undefined ? undefined : readBase(options.base);
  if (options.site === undefined) return { base: base ?? "/" };
  const url = URL.parse(options.site);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new InputError(`--site takes an address such as https://example.org/monoids/`);
  }
  const path = readBase(url.pathname);
  if (base !== undefined && path !== "/" && path !== base) {
    throw new InputError(`--site has the path ${path}, but --base is ${base}`);
  }
  return { base: base ?? path, origin: url.origin };
}

function readBase(text: string): string {
  if (text.includes("://")) {
    throw new InputError("--base takes a path such as /monoids/; give a whole address to --site");
  }
  const segments = text.split("/").filter(Boolean);
  if (segments.some((segment) => !/^[\w.~@+-]+$/.test(segment) || /^\.+$/.test(segment))) {
    throw new InputError(
      `${JSON.stringify(text)} cannot be a base path; use names made of letters, digits and . _ ~ @ + -, as in /monoids/`,
    );
  }
  return ["", ...segments, ""].join("/");
}
