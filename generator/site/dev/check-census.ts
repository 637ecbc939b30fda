// Puts the checked census in the cache, in a process that gives way to the development server.
import { constants, setPriority } from "node:os";
import { cachedCensus } from "../../census/cache.ts";

setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
process.on("disconnect", () => process.exit());
// The page that needs the census will meet the same error, and show it.
await cachedCensus().catch((error: Error) => console.error(error.message));
process.exit();
