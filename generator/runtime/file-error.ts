import { InputError } from "../engine/kernel/words/input-error.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "something else is already there",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
};

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** `error` as an `InputError`, if it is a failure of the file system that the user can mend. */
export function explainFileError(error: unknown, path?: string): unknown {
  const cause = CAUSES[errorCode(error) ?? ""];
  if (cause === undefined) return error;
  const subject = path ?? (error as NodeJS.ErrnoException).path;
  return new InputError(subject === undefined ? cause : `${subject}: ${cause}`);
}
