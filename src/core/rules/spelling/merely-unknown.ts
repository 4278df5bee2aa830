/** The unknown words that are no typos. Only `--strict` and `--prose` report them, so most runs just count them. */
import { CODE } from '../../syntax/masked-text.ts';
import { overlapTest } from '../../text/ranges.ts';
import type { Document, Match } from '../rule.ts';
import { stemOf } from '../stem.ts';
import { DIALECT, FORBIDDEN, IS_PART, ONLY_TYPO } from '../unknown-words/unaccepted.ts';

/**
 * Unless `listsAll`, a word gets a match only if it bears on one of the `typos` that the rules found: it overlaps that,
 * or is the same word in code. `passOver` gets the index in `unaccepted` of each other word.
 */
export function merelyUnknown(
  { masked, unaccepted }: Document,
  typos: readonly Match[],
  listsAll: boolean,
  passOver: (index: number) => void,
): Match[] {
  const matches: Match[] = [];
  const bearsOnTypo = typos.length > 0 ? bearingTest({ masked, unaccepted }, typos) : undefined;
  const misspelled = !bearsOnTypo
    ? []
    : typos
        .filter(({ rule }) => rule === 'spelling')
        .map(({ start }) => start)
        .sort((a, b) => a - b);
  for (let i = 0, next = 0; i < unaccepted.length; i++) {
    const start = unaccepted.startOf(i);
    if (next < misspelled.length && misspelled[next] === start) next++;
    else if (unaccepted.has(i, DIALECT | FORBIDDEN | ONLY_TYPO)) continue;
    else if (listsAll || bearsOnTypo?.(i)) {
      const { end, word, isPart } = unaccepted.at(i);
      matches.push({ rule: 'spelling', kind: 'unknown', start, end, word, isPart, isCertain: false });
    } else passOver(i);
  }
  return matches;
}

function bearingTest(
  { masked, unaccepted }: Pick<Document, 'masked' | 'unaccepted'>,
  typos: readonly Match[],
): (index: number) => boolean {
  const others = typos.filter(({ rule }) => rule !== 'spelling');
  const overlaps = others.length > 0 ? overlapTest(others) : undefined;
  const stems = new Set(Array.from(new Set(typos.map(({ word }) => word)), stemOf));
  const initials = new Set(Array.from(stems, (stem) => stem.charCodeAt(0)));
  return (i) => {
    const start = unaccepted.startOf(i);
    if (overlaps?.({ start, end: unaccepted.endOf(i) })) return true;
    if (unaccepted.has(i, IS_PART) || masked.regionAt(start) !== CODE) return false;
    return (
      (!unaccepted.isAsMasked(i) || initials.has(masked.bytes[start] | 0x20)) && stems.has(stemOf(unaccepted.wordOf(i)))
    );
  };
}
