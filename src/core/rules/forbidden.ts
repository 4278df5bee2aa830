/** The words that the user's lists forbid: `!simply`, `whitelist->allowlist`, `!in order to`. */
import { type Dictionary, REJECTED } from '../dictionary/dictionary.ts';
import { CODE, type MaskedText } from '../syntax/masked-text.ts';
import { findNonWords } from '../text/non-words.ts';
import { overlapTest } from '../text/ranges.ts';
import { normalizeWord, possessiveStem } from '../text/words.ts';
import type { Match, Occurrence, Rule } from './rule.ts';
import { FORBIDDEN } from './unknown-words/unaccepted.ts';

/** How much of the text around a compound is looked at, to see whether it is in a URL or a path. */
const REACH = 200;

/** Finds the entries that the scanner would cut in two, such as `e-mail`. Undefined if there are none. */
function compoundPattern(dictionary: Dictionary): RegExp | undefined {
  const literals = dictionary
    .forbidden()
    .filter((entry) => /[-. \d]/.test(entry))
    .sort((a, b) => b.length - a.length)
    .map((entry) => entry.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return literals.length > 0
    ? new RegExp(`(?<![\\p{L}\\d])(?:${literals.join('|')})(?![\\p{L}\\d])`, 'giu')
    : undefined;
}

function findCompounds(masked: MaskedText, pattern: RegExp, dictionary: Dictionary): Occurrence[] {
  const seen = masked.slice(0, masked.text.length);
  return Array.from(seen.matchAll(pattern)).flatMap(({ index: start, 0: written }): Occurrence[] => {
    const [word, end] = [normalizeWord(written), start + written.length];
    const from = Math.max(0, start - REACH);
    const isNonWord = overlapTest(findNonWords(seen.slice(from, end + REACH)))({
      start: start - from,
      end: end - from,
    });
    const isForbidden = !isNonWord && masked.regionAt(start) !== CODE && dictionary.lookUp(word) === REJECTED;
    return isForbidden ? [{ start, end, word, isPart: false }] : [];
  });
}

export function forbiddenRule(dictionary: Dictionary): Rule {
  const compounds = compoundPattern(dictionary);

  function namedFix(word: string): string | undefined {
    const stem = possessiveStem(word);
    return dictionary.fixFor(word) ?? (stem === undefined ? undefined : dictionary.fixFor(stem));
  }

  function matchOf({ start, end, word, isPart }: Occurrence): Match {
    const replacement = namedFix(word);
    // A forbidden word may be well spelled, and then no near word is likely to be what is wanted.
    return {
      rule: 'forbidden',
      kind: 'typo',
      start,
      end,
      word,
      isPart,
      isCertain: replacement !== undefined,
      replacement,
    };
  }

  return {
    id: 'forbidden',
    find: ({ masked, unaccepted }) =>
      [...(compounds ? findCompounds(masked, compounds, dictionary) : []), ...unaccepted.with(FORBIDDEN)].map(matchOf),
  };
}
