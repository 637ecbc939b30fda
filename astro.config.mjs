// `monoids build` and `npm run dev` run Astro with this file; see docs/publishing.md.
import { unified } from "@astrojs/markdown-remark";
import mdx from "@astrojs/mdx";
import { defineConfig, passthroughImageService } from "astro/config";
import remarkMath from "remark-math";
import { rendererAdapter } from "./generator/site/astro/adapter.ts";
import { remarkBasePath, remarkKatex } from "./generator/site/remark-plugins.ts";
import { CODE_STYLE } from "./generator/site/code-style.ts";
import { development } from "./generator/site/dev/integration.ts";

const base = process.env.MONOIDS_BASE ?? "/";

export default defineConfig({
  base,
  output: "server",
  adapter: rendererAdapter(),
  integrations: [mdx(), development()],
  cacheDir: ".astro/cache",
  session: false,
  image: { service: passthroughImageService() },
  // Each of 261,632 pages would carry its own copy of whatever is inlined.
  build: { assets: "assets", inlineStylesheets: "never" },
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath, remarkKatex, [remarkBasePath, { base }]],
    }),
    shikiConfig: CODE_STYLE,
  },
  vite: {
    cacheDir: ".astro/vite",
    build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
    worker: { format: "es" },
  },
});
