/** One pass of `check` over its files: find, perhaps fix or review, and report. */

import { type Finding, isInPath } from '../../core/check/finding.ts';
import { runSteps } from '../../core/check/steps.ts';
import type { Checked } from '../../core/fix/apply.ts';
import type { FixLevel } from '../../core/fix/policy.ts';
import type { SuggestOptions } from '../../core/suggest/suggester.ts';
import { ByteBuffer } from '../../core/text/byte-buffer.ts';
import { utf8FormOf } from '../../core/text/encodings/decoded-file.ts';
import { documentKindOf } from '../../documents/names.ts';
import { type CheckedFile, needsSuggestions, type Reporter } from '../../report/reporter.ts';
import { Tally } from '../../report/summary.ts';
import { Baselines } from '../baseline/baselines.ts';
import { prefetchData } from '../bundled.ts';
import { isFor, type Outcome } from '../cache/outcome.ts';
import { statIfAny } from '../files/files.ts';
import { folderOf } from '../files/paths.ts';
import { canReplaceFile } from '../files/safe-write.ts';
import { attempt, type Output } from '../host.ts';
import { jobsFor } from '../jobs/job-count.ts';
import type { Lookahead } from '../jobs/lookahead.ts';
import type { Review } from '../review/review.ts';
import type { Reviewer } from '../review/reviewer.ts';
import { blaming } from './blaming.ts';
import type { CheckerSource, FileChecker } from './checkers.ts';
import { type Check, fixFile } from './fixing.ts';
import { type Narrow, type NarrowedResult, narrowedWithoutText, narrowerFor } from './narrowing.ts';
import { editable } from './saving.ts';
import type { OpenFile, Target, Targets } from './targets.ts';

export interface RunOptions {
  createReporter(): Reporter;
  readonly output: Output;
  readonly suggestOptions: SuggestOptions;
  /** With none, nothing is fixed unattended. */
  readonly fixLevel?: FixLevel;
  /** The fixes are printed as a patch, and not made. */
  readonly isDryRun?: boolean;
  readonly reviewer?: Reviewer;
  /** What a baseline records is reported too. */
  readonly ignoresBaseline?: boolean;
  /** How many threads check files. By default, that depends on the files' size. */
  readonly jobs?: number;
}

const MANY_FILES = 20;

/** What lasts for one pass. */
interface Pass {
  readonly reporter: Reporter;
  readonly review: Review | undefined;
  readonly tally: Tally;
  readonly baselines: Baselines | undefined;
  readonly lookahead: Lookahead | undefined;
  /** Each file is read into this, unless a review holds on to them. */
  readonly memory: ByteBuffer | undefined;
}

function shownOf({ shown, bytes, decoded }: OpenFile): CheckedFile {
  return { path: shown, text: decoded.text, document: decoded.document, utf8: utf8FormOf(bytes, decoded) };
}

export class CheckRun {
  readonly targets: Targets;
  private readonly options: RunOptions;
  private checkers: CheckerSource | undefined;
  /** How much there is to check, if it is only one file. */
  private textSize = Infinity;

  constructor(targets: Targets, options: RunOptions) {
    this.targets = targets;
    this.options = options;
  }

  async run(list: readonly Target[]): Promise<Tally> {
    const { targets } = this;
    const { reviewer, fixLevel, isDryRun, output } = this.options;
    if (list.length === 1) this.textSize = statIfAny(list[0].path)?.size ?? 0;
    const reporter = this.options.createReporter();
    const pass: Pass = {
      reporter,
      review: reviewer && new (await import('../review/review.ts')).Review(reviewer, targets, fixLevel ?? 'prose'),
      tally: new Tally({ isDryRun }),
      baselines: this.options.ignoresBaseline ? undefined : Baselines.of(targets.project),
      lookahead: reviewer ? undefined : await this.lookAhead(list, reporter),
      memory: reviewer ? undefined : new ByteBuffer(),
    };
    try {
      await this.checkAll(list, pass);
    } finally {
      pass.lookahead?.close();
    }
    await pass.review?.finish();
    pass.tally.shortCuts = pass.lookahead?.counts ?? {};
    pass.tally.documentsLeftOut = targets.leftOut.size;
    pass.tally.fixed += pass.review?.fixed ?? 0;
    if (!isDryRun) output.print(pass.reporter.end?.() ?? '');
    return pass.tally;
  }

  /** The checker's code is loaded on the first call, which a run that the cache answers never makes. */
  private readonly checkerFor: CheckerSource = async (path, settings) => {
    if (!this.checkers) {
      const [, { checkersOf }] = await Promise.all([prefetchData(this.textSize), import('./checkers.ts')]);
      this.checkers = checkersOf(this.targets.project, this.options.suggestOptions);
    }
    return this.checkers(path, settings);
  };

  /** Undefined if each file is best checked in its turn. */
  private async lookAhead(list: readonly Target[], { suggests }: Reporter): Promise<Lookahead | undefined> {
    const { jobs, suggestOptions, fixLevel } = this.options;
    const { project, host, options } = this.targets;
    const usesCache = (await project.settingsForAll(list)).some((settings) => settings.usesCache);
    // A run that fixes checks each file with findings again, which costs more than checking in groups saves.
    const isGrouped = list.length > MANY_FILES && !fixLevel;
    if (!usesCache && !isGrouped && (jobs ?? jobsFor(list)) === 1) return undefined;
    const { Lookahead } = await import('../jobs/lookahead.ts');
    const { encoding, sizeLimit } = options;
    // For the same reason, such a run has no use for suggestions.
    const lookahead = new Lookahead(project, host, {
      encoding,
      sizeLimit,
      suggestOptions,
      suggests: fixLevel ? 'none' : suggests,
    });
    await lookahead.start(list, jobs, this.checkerFor);
    return lookahead;
  }

  private async checkAll(list: readonly Target[], pass: Pass): Promise<void> {
    const { targets } = this;
    for (let i = 0; i < list.length; i++) {
      const target = list[i];
      targets.showProgress(i, list.length);
      // The first file has loaded the code.
      if (i === 1 && list.length > MANY_FILES && !pass.lookahead?.hasWorkers) targets.host.prepareForLongJob?.();
      const coming = pass.lookahead?.outcomeAt(i);
      const outcome = coming instanceof Promise ? await coming : coming;
      if (outcome?.skipped !== undefined) await targets.skipForContent(target, outcome.skipped);
      else if (!outcome || !this.reportUnread(target, outcome, pass)) await this.openAndCheck(target, outcome, pass);
      if (coming instanceof Promise) await targets.host.heedSignals();
    }
  }

  /** Reports a file from its outcome alone. Returns false, and does nothing, if that needs the file's text. */
  private reportUnread(target: Target, outcome: Outcome, { baselines, reporter, tally }: Pass): boolean {
    const { findings } = outcome;
    if (findings) {
      if (this.options.fixLevel || documentKindOf(target.path)) return false;
      const left = narrowedWithoutText(target.path, findings, baselines);
      if (!left || (left.length > 0 && !reporter.ignoresText)) return false;
      tally.recorded += findings.length - left.length;
      this.count(target, left, tally);
      this.options.output.printAll(left, (finding) => reporter.finding(finding, { path: target.shown, text: '' }));
    } else {
      // A damaged baseline ends the run, whether or not the file has findings.
      baselines?.nearest(folderOf(target.path));
    }
    tally.addCounts(outcome);
    return true;
  }

  private async openAndCheck(target: Target, outcome: Outcome | undefined, pass: Pass): Promise<void> {
    const { host } = this.targets;
    const file = await this.targets.openOrReport(target, pass.memory);
    if (!file) return;
    // No file is ever edited on the word of the cache.
    const known = outcome && !this.options.fixLevel && isFor(outcome, file.path, file.bytes) ? outcome : undefined;
    // Settings that cannot be loaded concern many files, so that ends the run.
    const checker = known ? undefined : await this.checkerFor(file.path);
    const narrow = narrowerFor(file, pass.baselines);
    try {
      if (known) this.reportKnown(file, known, narrow, pass);
      else if (checker && pass.memory && !this.options.fixLevel)
        this.checkOnly(file, checker, narrow, pass, pass.memory);
      else if (checker) await this.checkAndEdit(file, checker, narrow, pass);
    } catch (error) {
      host.fail(blaming(file.shown, error));
    }
    await host.heedSignals();
  }

  private reportKnown(file: OpenFile, outcome: Outcome, narrow: Narrow, pass: Pass): void {
    const { findings = [], words, unknownInProse, passedOver } = outcome;
    this.report(file, shownOf(file), narrow(file.decoded, { findings, words, unknownInProse, passedOver }), pass);
  }

  private report(
    file: OpenFile,
    shown: CheckedFile,
    result: NarrowedResult,
    { reporter, tally }: Pass,
    checker?: FileChecker,
  ): void {
    tally.recorded += result.recorded;
    tally.addCounts(result);
    this.count(file, result.findings, tally);
    this.print(shown, result.findings, reporter, checker);
  }

  /** Nothing will need the file's bytes, so its mask takes their place in `memory`. */
  private checkOnly(file: OpenFile, checker: FileChecker, narrow: Narrow, pass: Pass, memory: ByteBuffer): void {
    const { decoded } = file;
    const shown = shownOf(file);
    const request = {
      canEncode: decoded.canEncode,
      document: decoded.document,
      passedOverAt: file.lines !== undefined,
    };
    memory.length = 0;
    const result = narrow(decoded, runSteps(checker.checkInSteps(decoded.text, request, memory)));
    if (this.targets.heedUnread(file, result)) this.report(file, shown, result, pass, checker);
  }

  private async checkAndEdit(
    opened: OpenFile,
    checker: FileChecker,
    narrow: Narrow,
    { reporter, review, tally }: Pass,
  ): Promise<void> {
    const { fixLevel, isDryRun } = this.options;
    const { host } = this.targets;
    const check: Check = (decoded) => {
      const { text, canEncode, document } = decoded;
      const [places, passedOverAt] = [review !== undefined, opened.lines !== undefined];
      return narrow(decoded, checker.check(text, { canEncode, document, places, passedOverAt }));
    };
    let checked: Checked<NarrowedResult> = {
      bytes: opened.bytes,
      decoded: opened.decoded,
      result: check(opened.decoded),
    };
    if (!this.targets.heedUnread(opened, checked.result)) return;
    const file =
      (fixLevel || review) && checked.result.findings.length > 0
        ? attempt(host, () => editable(opened, host))
        : undefined;
    if (file) {
      if (file.decoded !== opened.decoded)
        checked = { bytes: file.bytes, decoded: file.decoded, result: check(file.decoded) };
      checked = await fixFile(file, checked, check, { ...this.options, targets: this.targets, tally });
    }
    const { bytes, decoded, result } = checked;
    const { findings } = result;
    const current = decoded === opened.decoded ? opened : { ...opened, bytes, decoded };
    const count = (left: Finding[]): void => {
      tally.addCounts(result);
      this.count(current, left, tally);
    };
    const print = (some: readonly Finding[]): void => {
      if (some.length > 0) this.print(shownOf(current), some, reporter, checker);
    };
    tally.recorded += result.recorded;
    if (review && file) {
      // The review edits text, so a typo in the path is only reported.
      const [inPath, inText] = [findings.filter(isInPath), findings.filter((finding) => !isInPath(finding))];
      print(inPath);
      if (inText.length === 0) return count(inPath);
      return review.add({ ...file, bytes, decoded }, inText, checker, (left) => count([...inPath, ...left]));
    }
    count(findings);
    if (!isDryRun) print(findings);
  }

  private count(
    { path, decoded, read, staged, isNamed }: Target & Partial<OpenFile>,
    findings: Finding[],
    tally: Tally,
  ): void {
    tally.addFindings(
      findings,
      () => decoded?.document?.isEditable !== false && ((read !== undefined && !staged) || canReplaceFile(path)),
    );
    tally.needsNames ||= Boolean(decoded?.document && isNamed && findings.length > 0);
    this.options.output.hasMisspellings ||= findings.length > 0;
  }

  /** With no checker, the findings have their suggestions already. */
  private print(shown: CheckedFile, findings: readonly Finding[], reporter: Reporter, checker?: FileChecker): void {
    this.options.output.printAll(findings, (finding) =>
      reporter.finding(
        checker && needsSuggestions(reporter, finding) ? checker.withSuggestions(finding) : finding,
        shown,
      ),
    );
  }
}
