/** Runs git. Arguments go to it as they are, never through a shell. */
import type { SpawnSyncReturns } from 'node:child_process';
import { getBuiltinModule } from 'node:process';
import { errorCode, errorMessage, SicError } from '../../core/errors.ts';
import { environmentIn } from './repository.ts';

/** A repository's own configuration could otherwise name a program for git to run. */
const SETTINGS = ['-c', 'core.fsmonitor=false', '--no-optional-locks'];

function spawnGit(cwd: string, args: readonly string[], input?: Uint8Array): SpawnSyncReturns<Buffer> {
  // Most runs never start git, and this module takes milliseconds to load.
  const { spawnSync } = getBuiltinModule('node:child_process');
  // GIT_DIFF_OPTS would override even a flag.
  return spawnSync('git', [...SETTINGS, ...args], {
    cwd,
    input,
    env: { ...environmentIn(cwd), GIT_DIFF_OPTS: undefined },
    maxBuffer: 2 ** 31 - 1,
  });
}

/** What git printed, or undefined if it failed or is not installed. */
export function tryGit(folder: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnGit(folder, args);
  return status === 0 ? stdout.toString() : undefined;
}

export function runGit(folder: string, args: readonly string[], input?: Uint8Array): Buffer {
  const { status, stdout, stderr, error } = spawnGit(folder, args, input);
  if (status === 0) return stdout;
  const cause = error
    ? errorMessage(error)
    : String(stderr)
        .split('\n', 1)[0]
        .replace(/^fatal: /, '');
  throw new SicError(
    `${errorCode(error) === 'ENOENT' ? 'git is not installed' : `git failed: ${cause}`}; --since and --staged need git and a repository`,
  );
}

/** The hash that names the objects of a folder's repository. */
export function objectFormatIn(folder: string): 'sha1' | 'sha256' {
  return tryGit(folder, ['rev-parse', '--show-object-format'])?.trim() === 'sha256' ? 'sha256' : 'sha1';
}
