import { href } from "./links.ts";

/** The file at a path of this site. Rejects unless the server gives it. */
export async function fetchFile(path: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(href(path), options);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response;
}
