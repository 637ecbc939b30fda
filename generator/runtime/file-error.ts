import { InputError } from "../engine/kernel/words/input-error.ts";

/** The causes for which the system's own words are unclear. */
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
  EFBIG: "a file would be larger than the system allows",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
};

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** `error` as an `InputError`, if it is the failure of a system call and so no bug of ours. */
export function explainFileError(error: unknown, path?: string): unknown {
  if (!(error instanceof Error)) return error;
  const { code = "", syscall, message, path: subject } = error as NodeJS.ErrnoException;
  if (!CAUSES[code]) return syscall ? new InputError(message) : error;
  return new InputError(`${path ?? subject ?? `could not ${syscall}`}: ${CAUSES[code]}`);
}
