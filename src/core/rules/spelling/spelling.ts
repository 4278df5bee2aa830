/** The unknown words that are probably slips for a known word. The rest are merely unknown: see merely-unknown.ts. */
import type { MaskedText } from '../../syntax/masked-text.ts';
import { startsUpper } from '../../text/case.ts';
import type { Match, Rule } from '../rule.ts';
import { DIALECT, FORBIDDEN } from '../unknown-words/unaccepted.ts';
import type { Names } from './names.ts';
import type { Classification, TypoModel } from './typo-model.ts';
import { CERTAIN_LOG_ODDS, TYPO_LOG_ODDS } from './weights.ts';

/** What is known of English, and of no other language. */
export interface English {
  readonly model: TypoModel;
  readonly names: Names;
}

function typosAmong(words: readonly Classification[], { text }: MaskedText, names: Names): Match[] {
  const typos: Match[] = [];
  for (const { occurrences, logOdds, mayBeMeant, isPlainlyWrong } of words) {
    // Someone who is introduced as `Dr. Teh` is plain `Teh` from then on.
    const isName = occurrences.some((occurrence) => names.isName(text, occurrence));
    const isCertain =
      logOdds >= CERTAIN_LOG_ODDS &&
      !mayBeMeant &&
      !isName &&
      !occurrences.some((each) => names.mayBeName(text, each, isPlainlyWrong));
    for (const { start, end, word, isPart } of occurrences)
      if (!isName || !startsUpper(word))
        typos.push({ rule: 'spelling', kind: 'typo', start, end, word, isPart, isCertain });
  }
  return typos;
}

export function spellingRule(english: English | undefined): Rule {
  return {
    id: 'spelling',
    find({ masked, unaccepted, wordCount }): Match[] {
      const unknown = unaccepted.without(DIALECT | FORBIDDEN);
      if (!english || unknown.length === 0) return [];
      return typosAmong(english.model.classify(masked, unknown, wordCount, TYPO_LOG_ODDS), masked, english.names);
    },
  };
}
