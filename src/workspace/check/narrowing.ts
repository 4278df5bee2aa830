/** From all the findings of a file to those that a run reports: the baseline goes first, and then the changed lines. */
import { dirname } from 'node:path';
import { type ChangedFilter, unrecorded } from '../../core/check/baseline.ts';
import type { CheckResult } from '../../core/check/checker.ts';
import { type Finding, isInPath } from '../../core/check/finding.ts';
import type { DecodedFile } from '../../core/text/encodings/decoded-file.ts';
import type { Range } from '../../core/text/ranges.ts';
import type { Baselines } from '../baseline/baselines.ts';
import { linesChangedAfter, onLines } from '../git/changes.ts';
import type { Target } from './targets.ts';

export interface NarrowedResult extends CheckResult {
  /** How many findings the baseline has kept out of the report. */
  readonly recorded: number;
}

export type Narrow = (decoded: DecodedFile, whole: CheckResult) => NarrowedResult;

const placesAt = (offsets: readonly number[]): Range[] =>
  offsets.toSorted((a, b) => a - b).map((start) => ({ start, end: start }));

/** The whole file is evidence, and is compared with the baseline, even when only some of its lines are reported. */
export function narrowerFor(target: Target, baselines: Baselines | undefined): Narrow {
  const { path, lines, hasOldName, read } = target;
  const baseline = baselines?.nearest(dirname(path));
  const entries = baselines?.recordedFor(path) ?? [];
  return ({ text, document }, whole) => {
    const inScope = (findings: readonly Finding[]): Finding[] => {
      const inText = findings.filter((finding) => !isInPath(finding));
      return [...(hasOldName ? [] : findings.filter(isInPath)), ...(lines ? onLines(text, inText, lines) : inText)];
    };
    const onChangedLines: ChangedFilter = (findings) => {
      const isAsOnDisk = !document && !read;
      return onLines(text, findings, lines ?? (baseline && isAsOnDisk ? linesChangedAfter(baseline.path, path) : []));
    };
    const all = inScope(whole.findings);
    const findings = entries.length > 0 ? inScope(unrecorded(whole.findings, entries, onChangedLines)) : all;
    const passedOver = lines ? onLines(text, placesAt(whole.passedOverAt ?? []), lines).length : whole.passedOver;
    return { ...whole, findings, passedOver, recorded: all.length - findings.length };
  };
}

/** For a file that is reported whole. Undefined if it takes the file's text to tell which findings are new. */
export function narrowedWithoutText(
  path: string,
  findings: Finding[],
  baselines: Baselines | undefined,
): Finding[] | undefined {
  const entries = baselines?.recordedFor(path) ?? [];
  if (entries.length === 0) return findings;
  let needsText = false;
  const left = unrecorded(findings, entries, () => {
    needsText = true;
    return [];
  });
  return needsText ? undefined : left;
}
