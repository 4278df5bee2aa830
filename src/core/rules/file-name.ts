/**
 * Typos in the names of a file and its folders. Names are full of abbreviations and have no sentence to judge them by,
 * so only a long word that is a well-known misspelling counts.
 */
import { AMBIGUOUS, MISSPELLING, NAME, type Vocabulary } from '../dictionary/vocabulary.ts';
import { LetterPattern } from '../text/letter-pattern.ts';
import { memoized } from '../text/memo.ts';
import { LanguageEvidence } from './foreign/language-evidence.ts';
import { languageOfPath } from './foreign/language-tags.ts';
import type { WordOdds } from './foreign/word-odds.ts';
import type { Document, Match, Rule } from './rule.ts';
import type { Spans } from './unknown-words/spans.ts';

/** Shorter words are as often real names, such as `paeth` and `intoto`, as they are typos. */
const SHORTEST = 7;
const LETTERS = new LetterPattern(String.raw`[\p{L}\p{M}]{${SHORTEST},}`, 'g');
/** A word with these log odds for some other language is probably meant in it, as `exemple` is. */
const FOREIGN_ODDS = 3;

interface Parts {
  readonly spans: Spans;
  readonly vocabulary: Vocabulary;
  readonly wordOdds: () => WordOdds;
}

/** A match is an empty range at the start of the text, and each word is given once. */
export function fileNameRule({ spans, vocabulary, wordOdds }: Parts): Rule {
  function meantBy(lower: string): string | undefined {
    if (lower.length < SHORTEST || (vocabulary.flagsOf(lower) & (MISSPELLING | AMBIGUOUS | NAME)) !== MISSPELLING)
      return undefined;
    const meant = vocabulary.meantBy(lower);
    // A name may cut a word short, and it leaves out the apostrophe of `library's`.
    if (meant?.startsWith(lower) || (lower.endsWith('ys') && spans.isKnown(lower.slice(0, -1)))) return undefined;
    return meant && Math.max(...wordOdds().of(lower)) < FOREIGN_ODDS ? meant : undefined;
  }

  const typosIn = memoized(2000, (name) =>
    LETTERS.findAll(name)
      .filter((letters) => /[^a-z]/.test(letters) || vocabulary.flagsOf(letters) & MISSPELLING)
      .flatMap((letters) => spans.unknownIn(letters))
      .flatMap(({ word, rule, suitsCode }): Match | [] => {
        const replacement = rule === 'spelling' && !suitsCode ? meantBy(word.toLowerCase()) : undefined;
        if (replacement === undefined) return [];
        return { rule: 'file-name', kind: 'typo', start: 0, end: 0, word, isPart: true, isCertain: false, replacement };
      }),
  );

  // A file outside the project has no folders in it.
  const typosInFolder = memoized(1000, (folder) =>
    /^(?:\.\.|\w:|)\//.test(folder) ? [] : folder.split('/').flatMap(typosIn),
  );

  function isForeign({ masked, path }: Document): boolean {
    const language = new LanguageEvidence(wordOdds(), masked, path).clearLanguage() ?? languageOfPath(path);
    return language !== '' && language !== 'en';
  }

  return {
    id: 'file-name',
    find(document) {
      const { path } = document;
      const nameStart = path.lastIndexOf('/') + 1;
      const typos = typosInFolder(path.slice(0, nameStart)).concat(typosIn(path.slice(nameStart)));
      if (typos.length === 0 || isForeign(document)) return [];
      return [...new Map(typos.map((match) => [match.word, match])).values()];
    },
  };
}
