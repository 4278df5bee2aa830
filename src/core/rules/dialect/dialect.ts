/** A spelling from the other side of the Atlantic, such as `colour` under en-US. */
import type { Dictionary } from '../../dictionary/dictionary.ts';
import { AMERICAN_ONLY, BRITISH_ONLY } from '../../dictionary/entry.ts';
import { ABSENT } from '../../dictionary/hash-set.ts';
import { CODE, EMBEDDED, isProse, LABEL, type MaskedText } from '../../syntax/masked-text.ts';
import { startsUpper } from '../../text/case.ts';
import { memoized } from '../../text/memo.ts';
import { findNames, isQuotedCode, nameAround } from '../code-names.ts';
import type { Match, Occurrence, Rule } from '../rule.ts';
import { stemOf } from '../stem.ts';
import { DIALECT, ONLY_TYPO } from '../unknown-words/unaccepted.ts';
import { twinOf } from './twins.ts';

/** A property and its value, as in `background: center top;`. */
const IN_DECLARATION = /[\w-]: ?[^"':;]*\0[^"':;.]*[;}]/;
/** What a style sheet calls a property or a value, which a sentence may mention without quoting it. */
const STYLE_NAME =
  /\b(?:(?:accent|background|border(?:-\w+)?|caret|decoration|outline|scrollbar|stop)-color|(?:prefers-)?color-scheme|(?:over)?scroll-behavior|(?:align|justify|place)-\w+: ?center|text-align: ?center)\b/g;

function isInStyleName(before: string, rest: string): boolean {
  const at = before.length;
  return [...(before + rest).matchAll(STYLE_NAME)].some(
    ({ index, 0: name }) => index <= at && at < index + name.length,
  );
}

/** Whether a word stands among others in a sentence, and so is the author's own choice of spelling. */
function isInSentence(masked: MaskedText, { start, end, isPart }: Occurrence): boolean {
  const { text } = masked;
  const region = masked.regionAt(start);
  if (isPart || region === CODE || masked.hasFlag(start, EMBEDDED) || isQuotedCode(masked, start, end)) return false;
  const [before, after] = [text.slice(Math.max(0, start - 40), start), text.slice(end, end + 40)];
  if (isInStyleName(before, text.slice(start, end) + after)) return false;
  if (
    /^-\w+:|^:\s?[#\w]+;/.test(after) ||
    IN_DECLARATION.test(`${before.replace(/^.*\n/s, '')}\0${after.replace(/\n.*/s, '')}`)
  )
    return false;
  return isProse(region) || region === LABEL || /[a-z],? $/i.test(before) || /^,? [a-z]/i.test(after);
}

/** Those of the words that are in a name which the file itself introduces. */
function inOwnNames(masked: MaskedText, words: readonly Occurrence[]): Occurrence[] {
  if (words.length === 0) return [];
  const names = words
    .map((word) => nameAround(masked.text, word))
    .map(({ start, end }) => masked.text.slice(start, end));
  const { uses } = findNames(masked, new Set(names));
  return words.filter(({ start }, i) => {
    const use = uses.get(names[i]);
    return use && (use.isDeclared || use.isAssigned) && !masked.hasFlag(start, EMBEDDED);
  });
}

/** How the dictionary's dialect spells a word of the other, in lower case. */
export function twinIn({ english }: Dictionary, stem: string): string | undefined {
  const excluded = english?.excluded ?? 0;
  return twinOf(stem, excluded === AMERICAN_ONLY, (word) => {
    const value = english?.list.entries.get(word) ?? ABSENT;
    if (value === ABSENT || value & excluded) return undefined;
    return value & (AMERICAN_ONLY | BRITISH_ONLY) ? 'own' : 'shared';
  });
}

export function dialectRule(dictionary: Dictionary): Rule {
  const findsAmerican = dictionary.english?.excluded === AMERICAN_ONLY;
  const twinFor = memoized(10_000, (stem) => twinIn(dictionary, stem) ?? '');

  return {
    id: 'dialect',
    find({ masked, unaccepted }): Match[] {
      const inSentences: Occurrence[] = [];
      const inCode: Occurrence[] = [];
      for (const word of unaccepted.with(DIALECT, ONLY_TYPO))
        (isInSentence(masked, word) ? inSentences : inCode).push(word);
      // Languages and their libraries are spelled the American way, and even a name of one's own must often match theirs.
      return [...inSentences, ...(findsAmerican ? [] : inOwnNames(masked, inCode))].map(
        ({ start, end, word, isPart }) => {
          const replacement = twinFor(stemOf(word)) || undefined;
          // `Pearl Harbor` and `the Labour Party` keep their spelling everywhere.
          const mayBeName =
            !isPart &&
            startsUpper(word) &&
            (/[a-zA-Z],? $/.test(masked.text.slice(Math.max(0, start - 3), start)) ||
              /^ [A-Z]/.test(masked.text.slice(end, end + 2)));
          return {
            rule: 'dialect',
            kind: 'typo',
            start,
            end,
            word,
            isPart,
            isCertain: replacement !== undefined && !mayBeName,
            replacement,
          };
        },
      );
    },
  };
}
