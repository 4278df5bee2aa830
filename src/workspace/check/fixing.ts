/** Makes the certain fixes in one file, or prints them as a patch. */
import type { Finding } from '../../core/check/finding.ts';
import { type Checked, fixAll } from '../../core/fix/apply.ts';
import { type FixLevel, unattended } from '../../core/fix/policy.ts';
import type { DecodedFile } from '../../core/text/encodings/decoded-file.ts';
import { messageIn } from '../../report/reporter.ts';
import type { Tally } from '../../report/summary.ts';
import { pathFrom } from '../files/paths.ts';
import { followLinks } from '../files/safe-write.ts';
import { objectFormatIn } from '../git/git.ts';
import { inEncodingOfGit } from '../git/working-tree-encoding.ts';
import type { Output } from '../host.ts';
import type { NarrowedResult } from './narrowing.ts';
import type { EditableFile } from './saving.ts';
import type { OpenFile, Targets } from './targets.ts';

export type Check = (decoded: DecodedFile) => NarrowedResult;

interface Fixing {
  readonly targets: Targets;
  readonly output: Output;
  readonly tally: Tally;
  readonly fixLevel?: FixLevel;
  readonly isDryRun?: boolean;
}

/** Returns the file and its findings as they are afterwards. */
export async function fixFile(
  file: EditableFile,
  unfixed: Checked<NarrowedResult>,
  check: Check,
  fixing: Fixing,
): Promise<Checked<NarrowedResult>> {
  const { fixLevel, isDryRun, tally } = fixing;
  const fixed = fixLevel && fixAll(unfixed, check, fixLevel);
  if (!fixed?.count) return unfixed;
  if (isDryRun) await printPatch(file, fixed.bytes, unfixed.result.findings, fixing);
  else if (!(await file.save(file.bytes, fixed.bytes))) return unfixed;
  tally.fixed += fixed.count;
  return fixed;
}

/** Its paths start at the repository's root, as those of `git diff` do, so it applies from there or from here. */
async function printPatch(
  file: OpenFile,
  fixed: Uint8Array,
  findings: readonly Finding[],
  { targets, output, fixLevel }: Fixing,
): Promise<void> {
  const { patchOf } = await import('../../report/patch.ts');
  const { project, host } = targets;
  const { text, document } = file.decoded;
  const path = pathFrom(project.rootOf(project.workingFolder), followLinks(file.path));
  const [before, after] = inEncodingOfGit(followLinks(file.path), file.bytes, fixed);
  output.print(patchOf(path, before, after, !document, () => objectFormatIn(project.workingFolder)));
  // No one can read a document's patch, so its fixes are told as well.
  for (const finding of document ? findings : []) {
    if (unattended(finding.fix, fixLevel) !== undefined)
      host.warn(`${file.shown}:${finding.line}: ${messageIn(finding, { path, text, document })}`);
  }
  output.hasMisspellings = true;
  if (file.shown.startsWith('../'))
    host.warn(`git apply would pass over ${file.shown} here; run it in the repository's root`);
}
