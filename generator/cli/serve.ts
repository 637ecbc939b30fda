import { InputError } from "../engine/kernel/words/input-error.ts";
import { errorCode } from "../runtime/file-error.ts";
import { writeLine } from "../runtime/output.ts";
import { serveSite } from "../site/serve.ts";
import { wholeNumber, MonoidsCommand } from "./command.ts";

const DEFAULT_PORT = 4321;

export const command = new MonoidsCommand("serve")
  .description("Serve a built site, under the base path that it was built for, until interrupted.")
  .argument("[dir]", "the site's folder (the same as --out)")
  .option("--out <dir>", "the site's folder", "dist")
  .option(
    "--port <n>",
    `the port (default: ${DEFAULT_PORT}, or else any that is free)`,
    wholeNumber(0, 65535),
  )
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .examples("monoids serve", "monoids serve public_html --port 8080")
  .action(
    async (dir: string | undefined, options: { out: string; port?: number; host: string }) => {
      await writeLine(`Serving at ${await listen(dir ?? options.out, options.host, options.port)}`);
    },
  );

async function listen(folder: string, host: string, port?: number): Promise<string> {
  try {
    return (await serveSite(folder, { host, port: port ?? DEFAULT_PORT })).url;
  } catch (error) {
    const code = errorCode(error);
    if (code === "EADDRINUSE" && port === undefined) return listen(folder, host, 0);
    if (code === "EADDRINUSE")
      throw new InputError(`port ${port} is in use; choose another --port`);
    if (!/^(EACCES|EADDRNOTAVAIL|ENOTFOUND|EAI_AGAIN)$/.test(code ?? "")) throw error;
    throw new InputError(`cannot listen on ${host}, port ${port ?? DEFAULT_PORT} (${code})`);
  }
}
