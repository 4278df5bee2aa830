import { SicError } from '../../core/errors.ts';
import { decodeFile } from '../../core/text/encodings/decoded-file.ts';
import { counted, printable, printablePath } from '../../core/text/printable.ts';
import { FORMATS, type Format } from '../../report/formats.ts';
import { packageVersion } from '../../workspace/bundled.ts';
import { CheckRun, type RunOptions } from '../../workspace/check/check-run.ts';
import type { Target, Targets } from '../../workspace/check/targets.ts';
import { MEBIBYTE, statIfAny } from '../../workspace/files/files.ts';
import { MOST_JOBS } from '../../workspace/jobs/job-count.ts';
import { defineCommand, type Flags, type Values } from '../command.ts';
import { SUGGESTION_FLAGS, suggestOptions } from '../flags/suggestion.ts';
import { TARGET_FLAGS, targetsOf } from '../flags/targets.ts';
import { jobSummaryFile } from '../job-summary-file.ts';
import { ENDING_SIGNALS, type Session } from '../session.ts';
import { isTerminal, readInput, STDOUT, terminalWidth, usesColor } from '../terminal/stdio.ts';

const FLAGS = {
  format: {
    type: 'string',
    choices: Object.keys(FORMATS) as Format[],
    describe: 'How to print findings (default pretty on a terminal, else line)',
  },
  fix: { type: 'boolean', describe: 'Apply the certain fixes in prose and comments' },
  'fix-code': { type: 'boolean', describe: 'Apply them in strings and identifiers too' },
  'dry-run': { type: 'boolean', describe: 'Print the fixes as a patch, and change nothing' },
  interactive: { type: 'boolean', alias: 'i', describe: 'Ask about each finding' },
  since: { type: 'string', value: 'REF', describe: 'Report only the lines changed since the merge base with REF' },
  staged: { type: 'boolean', describe: 'Report only the staged lines, as they are staged' },
  'update-baseline': { type: 'boolean', describe: 'Record the findings, so that only new ones are reported' },
  baseline: { type: 'boolean', describe: 'Leave out the recorded findings (default); --no-baseline shows them' },
  cache: { type: 'boolean', describe: 'Keep results in .sic-cache, and check only the files that have changed' },
  jobs: { type: 'count', alias: 'j', value: 'N', describe: 'How many threads check files (default 0: by their size)' },
  watch: { type: 'boolean', describe: 'Check files again as they change' },
  quiet: { type: 'boolean', alias: 'q', describe: 'Leave out the summary' },
  'files-from': { type: 'string', value: 'FILE', describe: 'Read paths from a file or -, one a line or NUL-separated' },
  'stdin-name': { type: 'string', value: 'PATH', describe: 'Check stdin (-) as a file at this path' },
  'list-files': { type: 'boolean', describe: 'Print the files that would be checked' },
  ...TARGET_FLAGS,
  ...SUGGESTION_FLAGS,
} as const satisfies Flags;

type CheckFlags = Values<typeof FLAGS>;

function pathsOf(flags: CheckFlags, operands: readonly string[]): readonly string[] {
  if (operands.length > 0 || flags['files-from'] !== undefined) return operands;
  return [flags['stdin-name'] === undefined ? '.' : '-'];
}

function listedPaths(source: string | undefined): readonly string[] {
  if (source === undefined) return [];
  const bytes = readInput(source, 256 * MEBIBYTE);
  if (!bytes) throw new SicError('the list for --files-from is larger than 256 MiB; name folders instead');
  const { text } = decodeFile(bytes);
  const listed = text.split(text.includes('\0') ? '\0' : /\r\n?|\n/).filter((path) => path.trim() !== '');
  // Spaces around a name are stray, unless there is such a file.
  const paths = listed.map((path) => (path !== path.trim() && !statIfAny(path) ? path.trim() : path));
  return paths.map((path) => (path === '-' ? './-' : path));
}

/** Flags that make no sense together. */
const CONFLICTS: readonly (readonly [keyof CheckFlags, ...(keyof CheckFlags)[]])[] = [
  ['dry-run', 'interactive', 'format'],
  ['interactive', 'format'],
  ['update-baseline', 'fix', 'fix-code', 'dry-run', 'interactive', 'since', 'staged', 'watch', 'list-files', 'format'],
  ['watch', 'fix', 'fix-code', 'dry-run', 'interactive', 'since', 'staged', 'list-files'],
  ['list-files', 'fix', 'fix-code', 'dry-run', 'interactive'],
];

function refuseConflicts(flags: CheckFlags, paths: readonly string[]): void {
  for (const [name, ...others] of CONFLICTS) {
    const other = flags[name] && others.find((each) => flags[each]);
    if (other) throw new SicError(`--${name} does not go with --${other}; leave one of them out`);
  }
  if (flags['update-baseline'] && flags.baseline === false)
    throw new SicError('--update-baseline does not go with --no-baseline; leave one of them out');
  if (flags['update-baseline'] && paths.includes('-'))
    throw new SicError('--update-baseline cannot record stdin; name a file or a folder');
  if (flags.watch && paths.includes('-')) throw new SicError('--watch cannot watch stdin; name a file or a folder');
  const writes = flags.interactive || ((flags.fix || flags['fix-code']) && !flags['dry-run']);
  if (writes && paths.includes('-'))
    throw new SicError('stdin cannot be fixed in place; name a file, or use --dry-run');
  if (flags.interactive && flags['files-from'] === '-')
    throw new SicError('--interactive reads its answers from stdin; give --files-from a file');
}

async function runOptions(flags: CheckFlags, session: Session): Promise<RunOptions> {
  const { 'dry-run': isDryRun = false, format = flags.interactive || isTerminal(STDOUT) ? 'pretty' : 'line' } = flags;
  const { createReporter } = await FORMATS[format]();
  const layout = { version: packageVersion(), hasColor: usesColor(STDOUT), width: terminalWidth() };
  const warn = (message: string): void => session.warn(message);
  return {
    createReporter: () => createReporter({ ...layout, warn, jobSummary: jobSummaryFile(session) }),
    ignoresBaseline: flags.baseline === false,
    jobs: flags.jobs ? Math.min(flags.jobs, MOST_JOBS) : undefined,
    output: session,
    suggestOptions: suggestOptions(flags, 'likely'),
    fixLevel: flags['fix-code'] ? 'code' : flags.fix || isDryRun ? 'prose' : undefined,
    isDryRun,
  };
}

/** Returns the summary. */
async function record(list: readonly Target[], targets: Targets): Promise<string> {
  const updates = await (await import('../../workspace/baseline/update.ts')).updateBaselines(list, targets);
  const lines = updates.map(
    ({ shown, total, added, removed }) =>
      `${printable(shown)} records ${counted(total, 'finding')}: ${counted(added, 'added', 'added')}, ${counted(removed, 'removed', 'removed')}.`,
  );
  return lines.join('\n') || 'Nothing to record. --verbose says why a file is skipped.';
}

/** The command that takes in the same lines. A revision that a shell might misread is left for the user to fill in. */
function commandFor({ staged, since }: CheckFlags): string {
  const revision = since === undefined ? '' : ` --since ${/^\w[\w./~^@-]*$/.test(since) ? since : 'REF'}`;
  return `sic check${revision}${staged ? ' --staged' : ''}`;
}

/** Runs until a signal ends it, which is no failure. */
async function watch(
  paths: readonly string[],
  listed: readonly string[],
  flags: CheckFlags,
  session: Session,
): Promise<void> {
  const { watchFiles } = await import('../../workspace/check/watch.ts');
  const options = await runOptions(flags, session);
  await watchFiles({
    paths,
    listed,
    openRun: async () => new CheckRun(await targetsOf(flags, session), options),
    tell: (text) => void (flags.quiet || session.tell(text)),
    until: new Promise((end) => {
      for (const signal of ENDING_SIGNALS) process.once(signal, () => end());
    }),
  });
  session.hasMisspellings = session.hasFailed = false;
}

export const check = defineCommand({
  name: 'check',
  operands: '[PATH...]',
  summary: 'Report the typos in files and folders, and fix them',
  flags: FLAGS,
  examples: [
    ['sic check', 'Find the typos in this folder'],
    ['sic check --strict docs', 'Report every unknown word in docs'],
    ['sic check essay.docx', 'Check a document'],
    ['sic check --fix', 'Fix those that are certain'],
    ['sic check --update-baseline', 'Adopt sic in an old repository, so that only new typos fail'],
    ['sic check --since origin/main --format github', 'Annotate what a pull request changes'],
  ],
  async run(flags, operands, session) {
    const paths = pathsOf(flags, operands);
    refuseConflicts(flags, paths);
    const listed = listedPaths(flags['files-from']);
    const { since, staged: isStaged = false } = flags;
    if (flags.watch) return watch(paths, listed, flags, session);

    const targets = await targetsOf(flags, session);
    const list =
      isStaged || since !== undefined
        ? await (await import('../../workspace/check/changed-targets.ts')).changedTargets(
            paths,
            { since, isStaged },
            targets,
            listed,
          )
        : await targets.find(paths, flags['stdin-name'], listed);
    session.endPhase('walk', { files: list.length });
    if (flags['list-files']) {
      const lines: string[] = [];
      for await (const { shown } of targets.open(list)) lines.push(`${printablePath(shown)}\n`);
      return session.printAll(lines, (line) => line);
    }

    if (flags['update-baseline']) {
      const summary = await record(list, targets);
      return flags.quiet ? undefined : session.tell(summary);
    }
    const options = await runOptions(flags, session);
    const reviewer = flags.interactive
      ? await (await import('../review/open-reviewer.ts')).openReviewer(
          options.createReporter(),
          session,
          !!flags.quiet,
        )
      : undefined;
    const tally = await new CheckRun(targets, { ...options, reviewer }).run(list).finally(() => reviewer?.close());
    session.endPhase('check', {
      files: tally.files,
      words: tally.words,
      findings: tally.typos + tally.unknown,
      ...tally.shortCuts,
    });
    session.endsAtOnce = !flags.interactive;
    session.hasFailed ||= tally.files === 0 && targets.unreadable > 0;
    // Each file that could not be read has had its own line.
    if (!flags.quiet && (tally.files > 0 || targets.unreadable === 0)) session.tell(tally.summary(commandFor(flags)));
  },
});
