import { InputError } from "../engine/kernel/words/input-error.ts";

/** Where a site will be served. */
export interface Address {
  /** The path of its root, with a slash at each end. */
  readonly base: string;
  /** Such as `https://example.org`. Only citations, canonical links and the sitemap need it. */
  readonly origin?: string;
  /** Missing if there are none. */
  readonly links?: ProjectLinks;
}

const LINK_NAMES = ["source", "install", "report"] as const;

/** Where to find the project's source, how to install its command, and where to report an error. */
export type ProjectLinks = Partial<Record<(typeof LINK_NAMES)[number], string>>;

/** The options of `build` that give addresses. */
export type AddressOptions = { readonly base?: string; readonly site?: string } & {
  readonly [Name in keyof ProjectLinks as `${Name}Url`]: string;
};

/** Reads `--base`, `--site` and the links. A path in `site` serves as the base path. */
export function readAddress(options: AddressOptions): Address {
  const links = LINK_NAMES.flatMap((name) => {
    const text = options[`${name}Url`];
    return text === undefined ? [] : [[name, readLink(name, text)]];
  });
  return { ...readRoot(options), ...(links.length > 0 && { links: Object.fromEntries(links) }) };
}

function readLink(name: string, text: string): string {
  const url = URL.parse(text);
  if (url && /^(https?|mailto):$/.test(url.protocol)) return url.href;
  throw new InputError(
    `--${name}-url takes a whole address that starts with https://, http:// or mailto:`,
  );
}

function readRoot(options: AddressOptions): Address {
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
