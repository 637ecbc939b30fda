// `npm run dev`: Astro's development server, in the foreground, on the checkout itself.
import { Command } from "commander";
import { wholeNumber } from "./command.ts";
import { packageRoot } from "../runtime/locations.ts";

const { host, port } = new Command("npm run dev --")
  .description("Serve the site from its sources, and show each change as it is saved.")
  .option("--host [address]", "the address to listen on; alone, all addresses", "127.0.0.1")
  .option("--port <n>", "the port (default: 4321, or the next that is free)", wholeNumber(0, 65535))
  .parse()
  .opts<{ host: string | true; port?: number }>();

// The channel closes when the launcher dies, even by a signal that it cannot pass on.
process.on("disconnect", () => process.exit(1));
process.env.ASTRO_TELEMETRY_DISABLED = "1";
process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";

try {
  const { dev } = await import("astro");
  await dev({
    root: packageRoot,
    server: { host, port },
    vite: { server: { strictPort: port !== undefined } },
  });
} catch (error) {
  console.error(`The development server could not start: ${(error as Error).message}`);
  process.exit(2);
}
