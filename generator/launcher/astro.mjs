// Runs Astro's command without its telemetry. Shells do not agree on how to set a variable.
process.env.ASTRO_TELEMETRY_DISABLED = "1";
await import("../../node_modules/astro/bin/astro.mjs");
