import type { CheckResult } from '../core/check/checker.ts';
import type { Safety } from '../core/fix/policy.ts';
import { isContextual } from '../core/rules/rule.ts';
import { counted } from '../core/text/printable.ts';

type FileCounts = Pick<CheckResult, 'words' | 'unknownInProse' | 'passedOver'>;

const WHOLE_CHECK = 'sic check';

/** Counts what a run of `check` finds, and words its summary. */
export class Tally {
  files = 0;
  words = 0;
  fixed = 0;
  typos = 0;
  unknown = 0;
  /** How many findings the baseline has kept out of the report. */
  recorded = 0;
  /** How many documents were found and not read, for want of `--documents`. */
  documentsLeftOut = 0;
  /** Some findings are in a document that was read only because it was named. */
  needsNames = false;
  /** For `--profile`: how many files came from the cache and from worker threads. */
  shortCuts: Record<string, number> = {};
  private passedOver = 0;
  private unknownInProse = 0;
  private filesWithFindings = 0;
  /** A word list could excuse some finding. */
  private hasListable = false;
  private readonly fixable: Record<Safety, number> = { prose: 0, code: 0, manual: 0 };
  private readonly isDryRun: boolean;

  constructor({ isDryRun = false }) {
    this.isDryRun = isDryRun;
  }

  addCounts({ passedOver, words, unknownInProse }: FileCounts): void {
    this.files++;
    this.words += words;
    this.unknownInProse += unknownInProse;
    this.passedOver += passedOver;
  }

  /** Takes those of one file. `isWritable` is asked only about a file that has fixes. */
  addFindings(findings: CheckResult['findings'], isWritable: () => boolean): void {
    if (findings.length > 0) this.filesWithFindings++;
    const canFix = findings.some(({ fix }) => fix) && isWritable();
    for (const { kind, fix, rule } of findings) {
      this.hasListable ||= !isContextual(rule);
      if (kind === 'typo') this.typos++;
      else this.unknown++;
      if (fix && canFix) this.fixable[fix.safety]++;
    }
  }

  /** `command` is how the advice starts, with the flags that chose the lines. */
  summary(command: string = WHOLE_CHECK): string {
    const count = this.documentsLeftOut;
    const leftOut = `Left out ${counted(count, 'document')}; --documents checks ${count > 1 ? 'them' : 'it'}.`;
    const recorded = `Left out ${counted(this.recorded, 'finding')} that the baseline records; --no-baseline shows all.`;
    return this.results([...(this.recorded > 0 ? [recorded] : []), ...(count > 0 ? [leftOut] : [])], command).join(
      '\n',
    );
  }

  private results(notes: readonly string[], command: string): string[] {
    const { files, typos, unknown, passedOver, fixed } = this;
    const kind = command === WHOLE_CHECK ? 'files' : 'changed files';
    if (files === 0) return [`No ${kind} to check. --verbose says why a file is skipped.`, ...notes];
    const found = [typos > 0 && counted(typos, 'typo'), unknown > 0 && counted(unknown, 'unknown word')]
      .filter(Boolean)
      .join(' and ');
    const where = found
      ? `in ${counted(this.filesWithFindings, '', '')}of ${counted(files, 'file')}`
      : `in ${counted(files, 'file')}`;
    const lines = [
      fixed > 0
        ? `${this.isDryRun ? 'Would fix' : 'Fixed'} ${counted(fixed, 'word')}, leaving ${found || 'no typos'} ${where}.`
        : `Found ${found || 'no typos'} ${where}.`,
    ];
    if (passedOver > 0)
      lines.push(
        `Passed over ${counted(passedOver, 'unknown word')}; --strict lists ${passedOver > 1 ? 'them' : 'it'}.`,
      );
    if (this.unknownInProse >= Math.max(3, this.words / 200))
      lines.push('Many are in lower case, so they may be misspellings; --prose reports those, and leaves out names.');
    const width = command.length + (this.needsNames ? 21 : 16);
    const advice = found ? this.advice(command).map(([run, effect]) => `  ${run.padEnd(width)}${effect}`) : [];
    return [...lines, ...notes, ...advice];
  }

  private advice(command: string): [command: string, effect: string][] {
    const { prose, code } = this.fixable;
    const file = this.needsNames ? ' FILE' : '';
    const advice: [string, string][] = [];
    if (prose > 0) advice.push([`${command} --fix${file}`, `fixes ${prose} in prose and comments`]);
    if (code > 0) advice.push([`${command} --fix-code${file}`, `also fixes ${code} in strings and identifiers`]);
    advice.push([`${command} --interactive${file}`, 'asks about each one']);
    advice.push(
      this.hasListable
        ? ['sic dict add WORD', 'accepts a word that is right']
        : ['[sic] after a word', 'says that it is meant'],
    );
    return advice;
  }
}
