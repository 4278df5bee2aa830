/** A failure that the user can act on. Its message is one line: the file or flag, the cause, and the way out. */
export class SicError extends Error {
  override readonly name = 'SicError';
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'part of the path is not a folder; check the path',
  EISDIR: 'it is a folder; name a file',
  EACCES: 'permission denied; check its permissions and those of its folder',
  EPERM: 'not permitted; check its owner and permissions',
  EROFS: 'the file system is read-only; use a writable copy',
  ENOSPC: 'no space left on the device; free some and try again',
  EDQUOT: 'the disk quota is used up; free some space and try again',
  EFBIG: 'it would pass the limit on file size; raise the limit and try again',
  EMFILE: 'too many files are open; raise the limit with ulimit -n',
  ELOOP: 'its symbolic links form a loop; repair them',
};

/** The system's code for a failed call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Words a failed system call for the user: `systemError('read a.txt', error)`. */
export function systemError(action: string, error: unknown): SicError {
  if (error instanceof SicError) return error;
  return new SicError(`cannot ${action}: ${SYSTEM_ERRORS[errorCode(error) ?? ''] ?? errorMessage(error)}`, {
    cause: error,
  });
}
