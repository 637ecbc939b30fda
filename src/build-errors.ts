import type { MiddlewareHandler } from "astro";

/** Hands a route's error to the build. Astro would log it, and answer with an error page. */
export const onRequest: MiddlewareHandler = ({ locals: { onError } }, next) =>
  next().catch((error) => (onError(error), new Response()));
