/**
 * What a file says about itself: `sic:ignore`, `sic:disable-line` and the like, the same of cspell and codespell, and
 * `[sic]` after a word. The project's `ignore-patterns` work the same way. They excuse every rule.
 */
import type { Match, Occurrence } from '../rules/rule.ts';
import { stemOf } from '../rules/stem.ts';
import type { UnacceptedWords } from '../rules/unknown-words/unaccepted.ts';
import { EMBEDDED, type MaskedText, QUOTED } from '../syntax/masked-text.ts';
import { endOfMatch } from '../syntax/scan.ts';
import { splitIdentifier } from '../text/identifiers.ts';
import { placesOfNeedles } from '../text/needles/needles.ts';
import { overlapTest, type Range } from '../text/ranges.ts';
import { findWords, normalizeWord } from '../text/words.ts';

type Test = (occurrence: Occurrence & Pick<Match, 'phraseEnd'>) => boolean;

const DIRECTIVE = /(?<![\w-])(sic|cspell|codespell|spell-?checker)::?[ \t]?([a-z][\w-]*)/gi;
/** Every directive and mark has one of these in it. They are far quicker to look for, and few files have one. */
const HINTS = ['sic', 'pell:', 'cker:'];
const HINT = /pell:|cker:|(?<![a-z])sic(?::|[*_!\\]{0,2}[\])]|(?<=>...)<)/iy;
/** `[sic]` or `(sic)`, perhaps in italics or escaped, after any quotes, emphasis or punctuation that end a word. */
const MARK =
  /["'”’*_,.;:!?]{0,3}(?:\s|&nbsp;|~){0,40}(?:[*_]|<i>|<em>)?\\?[[(](?:[*_]|<i>|<em>)?sic!?(?:[*_]|<\/i>|<\/em>)?\\?[\])]/iy;
const SYNONYMS = new Map(
  Object.entries({ 'ignore-begin': 'disable', 'ignore-end': 'enable', off: 'disable', on: 'enable' }),
);
const REST_OF_LINE = /[^\r\n]*/y;
const NEXT_LINE = /[^\r\n]*(?:\r\n?|\n)?[^\r\n]*/y;
/** What ends the comment that a list of words is in. */
const LIST_END = /\*\/|-->|\\n"|$/;

function hasHint(text: string): boolean {
  return placesOfNeedles(text, HINTS).some((at) => endOfMatch(HINT, text, at) !== undefined);
}

function lineStart(text: string, offset: number, floor: number): number {
  let start = offset;
  while (start > floor && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** The words of a directive's list in lower case, each whole and in its parts. */
function listedWords(list: string): string[] {
  const text = list.slice(0, list.search(LIST_END));
  return findWords(text).flatMap(({ start, end }) => {
    const word = normalizeWord(text.slice(start, end));
    const parts = splitIdentifier(word, () => false).map((part) => word.slice(part.start, part.end));
    return [word, ...parts].map((form) => form.toLowerCase());
  });
}

function rangesOf(pattern: RegExp, text: string): Range[] {
  const ranges = Array.from(text.matchAll(pattern), ({ index, 0: match }) => ({
    start: index,
    end: index + match.length,
  }));
  return ranges.filter(({ start, end }) => end > start);
}

/** Returns a test for whether a directive or a mark in the text excuses a word. */
function readDirectives(masked: MaskedText): Test {
  const { text } = masked;
  const disabled: Range[] = [];
  /** Each word to ignore, and where. */
  const ignored = new Map<string, Range[] | 'everywhere'>();
  let disabledFrom: number | undefined;
  let line = { start: 0, end: -1 };
  let listEnd = 0;
  for (const { index, 0: whole, 1: tool, 2: written } of text.matchAll(DIRECTIVE)) {
    if (masked.hasFlag(index, QUOTED) || text[index - 1] === '`') continue;
    const end = index + whole.length;
    if (index > line.end)
      line = { start: lineStart(text, index, line.end + 1), end: endOfMatch(REST_OF_LINE, text, end) ?? end };
    const isCodespell = tool.toLowerCase() === 'codespell';
    const name = SYNONYMS.get(written.toLowerCase()) ?? written.toLowerCase();
    const isForNextLine = /^(?:disable|ignore)-next(?:-line)?$/.test(name);
    const takesWords = /^(?:ignore|words?|ignore-?words?)$/.test(name) || (isCodespell && isForNextLine);
    // One list covers the rest of its line, so a second there adds nothing.
    if (takesWords && index < listEnd) continue;
    if (takesWords) listEnd = line.end;
    const words = takesWords ? listedWords(text.slice(end, line.end)) : [];
    const place = isForNextLine ? { start: line.start, end: endOfMatch(NEXT_LINE, text, line.end) ?? end } : line;
    if (name === 'disable') disabledFrom ??= line.start;
    else if (name === 'enable' && disabledFrom !== undefined) {
      disabled.push({ start: disabledFrom, end });
      disabledFrom = undefined;
    } else if (words.length === 0 && (name === 'disable-line' || isForNextLine || (isCodespell && takesWords)))
      disabled.push(place);
    for (const word of words) {
      const places = isCodespell ? (ignored.get(word) ?? []) : 'everywhere';
      if (places !== 'everywhere') places.push(place);
      ignored.set(word, places);
    }
    disabled.push({ start: index, end });
  }
  if (disabledFrom !== undefined) disabled.push({ start: disabledFrom, end: text.length });

  const isDisabled = overlapTest(disabled);
  const tests = new Map(
    Array.from(ignored, ([word, places]) => [word, places === 'everywhere' ? () => true : overlapTest(places)]),
  );
  const isIgnored = (word: string, at: Range): boolean =>
    (tests.get(word.toLowerCase()) ?? tests.get(stemOf(word)))?.(at) === true;
  // An entry such as `e-mail` is listed as its words.
  const isListed: Test = ({ word, ...at }) =>
    findWords(word).every(({ start, end }) => isIgnored(word.slice(start, end), at));
  return (occurrence) =>
    isDisabled(occurrence) ||
    endOfMatch(MARK, text, occurrence.end) !== undefined ||
    (occurrence.phraseEnd !== undefined && endOfMatch(MARK, text, occurrence.phraseEnd) !== undefined) ||
    (tests.size > 0 && isListed(occurrence));
}

/** Most files have nothing to excuse, so the text is searched only when there is something. */
export class Directives {
  private readonly masked: MaskedText;
  private readonly patterns: readonly RegExp[];
  private readonly readsCodeInDocs: boolean;
  private knownTests: Test[] | undefined;

  /** Unless it `readsCodeInDocs`, all the code in a document is excused too. */
  constructor(masked: MaskedText, ignorePatterns: readonly RegExp[], readsCodeInDocs: boolean) {
    this.masked = masked;
    this.patterns = ignorePatterns;
    this.readsCodeInDocs = readsCodeInDocs;
  }

  notExcused<T extends Occurrence>(occurrences: readonly T[]): readonly T[] {
    if (occurrences.length === 0 || this.tests.length === 0) return occurrences;
    return occurrences.filter((each) => !this.excuses(each));
  }

  wordsNotExcused(words: UnacceptedWords): UnacceptedWords {
    return words.length === 0 || this.tests.length === 0 ? words : words.filter((i) => !this.excuses(words.at(i)));
  }

  private excuses(occurrence: Occurrence): boolean {
    return this.tests.some((excuses) => excuses(occurrence));
  }

  private get tests(): readonly Test[] {
    if (this.knownTests) return this.knownTests;
    const { masked, patterns } = this;
    const tests: Test[] = [];
    if (!this.readsCodeInDocs) tests.push(({ start }) => masked.hasFlag(start, EMBEDDED));
    if (hasHint(masked.text)) tests.push(readDirectives(masked));
    if (patterns.length > 0) tests.push(overlapTest(patterns.flatMap((pattern) => rangesOf(pattern, masked.text))));
    this.knownTests = tests;
    return tests;
  }
}
