// The entry of the server bundle. Only Vite can load this file.
import { createApp } from "astro/app/entrypoint";
import type { Renderer } from "../generator/site/astro/bundle.ts";
import { href } from "./links.ts";
import { cataloguePaths } from "./routes.ts";

const app = createApp({ streaming: false });

export const renderer: Renderer = {
  async render(path, locals) {
    const url = new URL(href(`/${path}`), import.meta.env.SITE ?? "http://localhost");
    const errors: unknown[] = [];
    const response = await app.render(new Request(url), {
      locals: { ...locals, onError: (error: unknown) => errors.push(error) },
      // Astro would request its error page over HTTP.
      prerenderedErrorPageFetch: async () => new Response(),
    });
    if (errors.length > 0) throw errors[0];
    if (!response.ok && path !== "404/")
      throw new Error(`/${path} answered with status ${response.status}`);
    return response;
  },
  cataloguePaths,
};
