/** The same word twice in a row. Only small words count, since `type type` and `long long` are everyday in software. */
import type { MaskedText } from '../../syntax/masked-text.ts';
import type { Range } from '../../text/ranges.ts';
import type { Match, Rule, Suspect } from '../rule.ts';
import { Phrase } from './phrase.ts';

/** These are never right twice. */
const NEVER_TWICE = `the an and of be been being with from for by into than when which should would could must
  we they you their its these those does but because also only if or to`;
/** These may be: `log in in time`, `what it is is unclear`, `a a` for a variable. */
const SELDOM_TWICE = `a as at in on is are was were has have it this not can will may all any use used using some there then where while each
  such about after before between our your other same need needs`;

const neverTwice = new Set(NEVER_TWICE.split(/\s+/));
export const REPEATABLE: ReadonlySet<string> = new Set([...neverTwice, ...SELDOM_TWICE.split(/\s+/)]);

// sic:ignore compil operat
/** The first of the two ends one clause or phrase, and the second starts the next. `_` is the second. */
const FAIR = new RegExp(
  [
    / (?:(?:log|sign|opt|check|fill|pass|plug|compil|link|read|bring|pull|put|sw[ai]p|pag|kick|mix|turn|switch|mov|go|carr|rel|depend|work|operat|act|liv)\w*|built|brought|later|early|so|is|are)(?: it| them)? (?:in|on) _ /,
    / (?:what|whatever|where|how|which|who|all|that) (?:\S+ ){1,3}(?:is|was|are|were|has|have) _ /,
    / (?:(?:refer|point|link|connect|writ|listen|attach|belong|bind|send|assign|add|convert|map|appl|switch|jump)\w*|bound|sent) to _ (?!the |an? )/,
    / (?:ask|look|wait|search|account|car)\w* for _ /,
    / (?:it _ (?:is|was|has|will|would|can|may|must|should|does|\w+s)|this _ (?:way|time|is|will|would|means)|there _ (?:is|are)|then _ (?:branch|block|clause)|of use _) /,
  ]
    .map(({ source }) => source)
    .join('|'),
);
/** After these, `for` and `if` may name a statement, `and` an operation, and `to` or `from` a parameter. */
const MENTIONS = /^(?:the|an?|logical|bitwise|binary|nested)$/;
/** Where the second word of `to to` or `for for` could begin a phrase of its own, the repetition is only reported. */
const PREPOSITION = /^(?:to|for|with|from|of|by|at|into|as|if|or|and)$/;

/** What `the` plainly follows: nothing, a verb that starts a sentence, or one of these. */
const BEFORE_THE =
  /^(?:|[A-Z][a-z]+|of|in|on|at|to|for|from|by|with|into|is|are|and|or|if|when|that|as|only|all|\w+ing)$/;

/** A removal stays on the word's line, so that no line is lost and no comment's marker. */
function removalOf(text: string, { first, second }: Suspect): Range {
  if (second.start === first.end + 1 && text[first.end] === ' ') return { start: first.end, end: second.end };
  return { start: second.start, end: second.end + (text[second.end] === ' ' ? 1 : 0) };
}

function matchOf(masked: MaskedText, suspect: Suspect): Match | undefined {
  const { text } = masked;
  const { first, second } = suspect;
  if (first.start === second.start || first.end - first.start !== second.end - second.start) return undefined;
  const word = text.slice(second.start, second.end);
  if (!REPEATABLE.has(word) || text.slice(first.start, first.end).toLowerCase() !== word) return undefined;
  const phrase = new Phrase(masked, second);
  if (!phrase.isSentence || !phrase.isPlain(-1) || !phrase.isPlain(0)) return undefined;
  if (phrase.at(-2) === word || phrase.at(1) === word || FAIR.test(String(phrase))) return undefined;
  if (MENTIONS.test(phrase.at(-2)) && /^(?:and|or|if|for|to|from|in|as|with|not|while|use)$/.test(word))
    return undefined;
  // Two pairs in a row are code, as in Tcl's `upvar at at top top`.
  if ([-3, 1].some((step) => phrase.at(step) !== '' && phrase.at(step) === phrase.at(step + 1))) return undefined;
  if (word === 'a' && (phrase.at(1).length < 3 || phrase.at(-2).length === 1)) return undefined;
  // A word alone on its line is a heading or a cell, and one that ends a phrase may be a name: `from from to to`.
  const isInside = phrase.written(1) !== '';
  const removal = removalOf(text, suspect);
  const isWrapped = removal.start === second.start;
  if (isWrapped && (phrase.written(-2) === '' || text[second.end] !== ' ')) return undefined;
  // The lines of a table do not run on.
  if (isWrapped && text.slice(Math.max(0, first.start - 30), second.end + 30).includes(' | ')) return undefined;
  if (!isInside && word !== 'the' && text[second.end] !== ' ') return undefined;
  const mayBeStranded =
    PREPOSITION.test(word) &&
    (/ed$/.test(phrase.at(-2)) || !isInside || /^(?:loop|statement|block)s?$/.test(phrase.at(1)));
  // Within a line, one of the two may be a slip for another word: `a path the the file`, `and and error`.
  const mayBeOther = !isWrapped && (word === 'and' || (word === 'the' && !BEFORE_THE.test(phrase.written(-2))));
  const isCertain = neverTwice.has(word) && !mayBeOther && !mayBeStranded && (!isWrapped || isInside);
  return { rule: 'repeated-word', kind: 'typo', ...second, word, isPart: false, isCertain, replacement: '', removal };
}

export const repeatedWordRule: Rule = {
  id: 'repeated-word',
  find({ masked, suspects }): Match[] {
    const matches: Match[] = [];
    for (let i = 0; i < suspects.length; i++) {
      const match = matchOf(masked, suspects[i]);
      if (match) matches.push(match);
    }
    return matches;
  },
};
