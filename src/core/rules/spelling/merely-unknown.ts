/** The unknown words that are no typos. Only `--strict` and `--prose` report them, so most runs just count them. */
import { CODE, type MaskedText } from '../../syntax/masked-text.ts';
import type { Document, Match } from '../rule.ts';
import { stemOf } from '../stem.ts';
import { DIALECT, FORBIDDEN, IS_PART, ONLY_TYPO, type UnacceptedWords } from '../unknown-words/unaccepted.ts';

/** The words that have any of these flags are never merely unknown. */
export const NEVER_UNKNOWN: number = DIALECT | FORBIDDEN | ONLY_TYPO;

export interface MerelyUnknown {
  readonly matches: readonly Match[];
  /** In order, the indexes in `unaccepted` of the words that have a match, here or among the typos. */
  readonly matched: readonly number[];
}

const NONE: MerelyUnknown = { matches: [], matched: [] };

/**
 * Unless `listsAll`, a word gets a match only if it bears on one of the `typos` that the rules found: it overlaps that,
 * or is the same word in code.
 */
export function merelyUnknown(
  { masked, unaccepted }: Document,
  typos: readonly Match[],
  listsAll: boolean,
): MerelyUnknown {
  if (!listsAll && typos.length === 0) return NONE;
  const misspelled = new Set<number>();
  const overlapping: number[] = [];
  for (const { rule, start, end } of typos) {
    for (let i = unaccepted.firstEndingAfter(start); i < unaccepted.length && unaccepted.startOf(i) < end; i++) {
      if (rule === 'spelling') misspelled.add(i);
      else overlapping.push(i);
    }
  }
  const matched = listsAll
    ? Array.from({ length: unaccepted.length }, (_, i) => i)
    : [...new Set([...misspelled, ...overlapping, ...namesakesInCode(masked, unaccepted, typos)])].sort(
        (a, b) => a - b,
      );
  const matches: Match[] = [];
  for (const i of matched) {
    if (misspelled.has(i) || unaccepted.has(i, NEVER_UNKNOWN)) continue;
    const { start, end, word, isPart } = unaccepted.at(i);
    matches.push({ rule: 'spelling', kind: 'unknown', start, end, word, isPart, isCertain: false });
  }
  return { matches, matched };
}

function namesakesInCode(masked: MaskedText, unaccepted: UnacceptedWords, typos: readonly Match[]): number[] {
  const stems = new Set(Array.from(new Set(typos.map(({ word }) => word)), stemOf));
  const initials = new Set(Array.from(stems, (stem) => stem.charCodeAt(0)));
  const found: number[] = [];
  for (let i = 0; i < unaccepted.length; i++) {
    const start = unaccepted.startOf(i);
    if (masked.regionAt(start) !== CODE || unaccepted.has(i, IS_PART)) continue;
    const mayBe = !unaccepted.isAsMasked(i) || initials.has(masked.bytes[start] | 0x20);
    if (mayBe && stems.has(stemOf(unaccepted.wordOf(i)))) found.push(i);
  }
  return found;
}
