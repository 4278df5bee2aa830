/**
 * Which unknown words a writer is told of: all but the names, the rare words and the foreign ones. Each is judged by its
 * own sentence, and never by how many errors the text has, so a weak speller is served as well as a strong one.
 */

import { MISSPELLING, NAME, RARE, type Vocabulary } from '../../dictionary/vocabulary.ts';
import type { Suggester } from '../../suggest/suggester.ts';
import { isProse, type MaskedText } from '../../syntax/masked-text.ts';
import { LetterPattern } from '../../text/letter-pattern.ts';
import { memoized } from '../../text/memo.ts';
import type { Match } from '../rule.ts';
import { stemOf } from '../stem.ts';
import type { Names } from './names.ts';

const CAPITALIZED = new LetterPattern(String.raw`^\p{Lu}[\p{Ll}']+$`);
const SENTENCE_START = /(?:^|[.!?:]["”’')\]]*\s|\n\s*\n|[\n\r](?![a-z]))[\s"“‘'(`*_#>-]*$/;
const NAME_BEFORE = new LetterPattern(String.raw`\p{Lu}[\p{L}']*[ -]$`);
const NAME_AFTER = new LetterPattern(String.raw`^[ -](?!I\b)\p{Lu}`);
/** The small words inside names, and those of Latin phrases. */
const PARTICLE = /^(?:a[bl]|bint?|d[aeiou]s?|de[lnr]|dell[ao]|e[lnt]|ibn|l[ae]s?|te[nr]|v[ao]n|zur?)$/;
/** How likely a common word must be for a capitalized one to be taken for a slip, at a sentence's start and inside it. */
const SLIP_LIKELIHOOD = { atStart: -1, inside: 2.5 };
/** A shorter word with a capital is near some common word by chance. */
const SHORTEST_SLIP = { atStart: 4, inside: 7 };

export class ProseLevel {
  private readonly vocabulary: Vocabulary;
  private readonly names: Names;
  private readonly slipLikelihood: (stem: string) => number;

  constructor(vocabulary: Vocabulary, names: Names, suggester: () => Suggester) {
    this.vocabulary = vocabulary;
    this.names = names;
    this.slipLikelihood = memoized(
      20_000,
      (stem) => suggester().likeliestNearby(stem, stem.length < 7 ? 1 : 2)[0]?.likelihood ?? -Infinity,
    );
  }

  /** Those of a text's unknown words that are reported. */
  reported(masked: MaskedText, unknown: readonly Match[]): Set<Match> {
    const { text } = masked;
    const words = unknown.filter((match) => !match.isPart && !match.isForeign && isProse(masked.regionAt(match.start)));
    const before = ({ start }: Match): string => text.slice(Math.max(0, start - 24), start);
    const after = ({ end }: Match): string => text.slice(end, end + 8);
    const isAtStart = (match: Match): boolean => SENTENCE_START.test(before(match));
    const isBesideName = (match: Match): boolean =>
      NAME_AFTER.test(after(match)) || (NAME_BEFORE.test(before(match)) && !startsSentence(before(match)));
    // A word that is shown to be a name in one place is one everywhere.
    const names = new Set(
      words
        .filter(
          (match) => CAPITALIZED.test(match.word) && this.isName(text, match, isAtStart(match), isBesideName(match)),
        )
        .map(({ word }) => stemOf(word)),
    );
    return new Set(
      words.filter((match) => {
        const stem = stemOf(match.word);
        const flags = this.vocabulary.flagsOf(stem);
        if ((flags & (RARE | MISSPELLING)) === RARE && !this.names.lacksCapital(match.word)) return false;
        if (CAPITALIZED.test(match.word)) return !names.has(stem);
        if (/\p{Lu}/u.test(match.word)) return (flags & MISSPELLING) !== 0 && stem.length > 4;
        return !PARTICLE.test(stem) || !(isBesideName(match) || /\bet $/.test(before(match)) || stem === 'et');
      }),
    );
  }

  private isName(text: string, match: Match, isAtStart: boolean, isBesideName: boolean): boolean {
    const stem = stemOf(match.word);
    const flags = this.vocabulary.flagsOf(stem);
    if (flags & NAME || this.names.isName(text, match) || /[^a-z']/.test(stem)) return true;
    if (flags & MISSPELLING && stem.length > 4) return false;
    const place = isAtStart ? 'atStart' : 'inside';
    return isBesideName || stem.length < SHORTEST_SLIP[place] || this.slipLikelihood(stem) < SLIP_LIKELIHOOD[place];
  }
}

/** Whether the last word of a text has its capital only because a sentence starts with it. */
function startsSentence(before: string): boolean {
  return SENTENCE_START.test(before.slice(0, before.length - (NAME_BEFORE.find(before)?.length ?? 0)));
}
