import { once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { InputError } from "../engine/kernel/words/input-error.ts";
import { readIfThere } from "../runtime/files.ts";
import { readManifest } from "./manifest.ts";

/** Downloads that a browser can show as they are. */
const PLAIN_TEXT = /\.(ari|bib|g|kbmag|mdx|sa|srs)$/;

/** Serves a site as a plain static host would, under the base path that it was built for. */
export async function serveSite(
  folder: string,
  { port, host = "127.0.0.1" }: { port: number; host?: string },
): Promise<{ server: Server; url: string }> {
  const manifest = readManifest(folder);
  if (!manifest) throw new InputError(`there is no site in ${folder}; run "monoids build" first`);
  if (manifest.shard) throw new InputError(`${folder} is one shard; run "monoids merge" first`);
  const { base } = manifest.address;
  // `dev` looks each file up when it is asked for, so a rebuilt site is served at once.
  const serveFile = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      if (PLAIN_TEXT.test(path)) response.setHeader("Content-Type", "text/plain;charset=utf-8");
    },
  });

  function notFound(response: ServerResponse): void {
    response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" });
    response.end(readIfThere(join(folder, "404.html")));
  }

  const server = createServer((request, response) => {
    const { pathname, search } = URL.parse(`http://localhost${request.url}`) ?? {
      pathname: "",
      search: "",
    };
    const redirect = (to: string): void =>
      void response.writeHead(302, { Location: to + search }).end();
    if (pathname !== base && (pathname === "/" || `${pathname}/` === base)) return redirect(base);
    // Hidden files, such as a .git that the user keeps there, are not part of the site.
    if (
      !pathname.startsWith(base) ||
      /\/\/|(\/|%2f)(\.|%2e)/i.test(pathname.slice(base.length - 1))
    ) {
      return notFound(response);
    }
    if (/\/[^/.]+$/.test(pathname)) return redirect(`${pathname}/`);
    request.url = pathname.slice(base.length - 1);
    serveFile(request, response, () => notFound(response));
  });
  await once(server.listen(port, host), "listening");
  const name = host.includes(":") ? `[${host}]` : host;
  return { server, url: `http://${name}:${(server.address() as AddressInfo).port}${base}` };
}
