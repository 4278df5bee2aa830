/**
 * One text to its findings: reader, rules, directives, ranking, fix policy. Nothing that is remembered between texts
 * can change a result.
 */

import type { LanguageModel } from '../context/language-model.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
import type { Vocabulary } from '../dictionary/vocabulary.ts';
import type { EncodingTest } from '../fix/policy.ts';
import { dialectRule } from '../rules/dialect/dialect.ts';
import { fileNameRule } from '../rules/file-name.ts';
import { forbiddenRule } from '../rules/forbidden.ts';
import { ForeignText } from '../rules/foreign/foreign-text.ts';
import type { UnreadText } from '../rules/foreign/unread-text.ts';
import type { WordOdds } from '../rules/foreign/word-odds.ts';
import { repeatedWordRule } from '../rules/grammar/repeated-word.ts';
import type { WordClasses } from '../rules/grammar/word-classes.ts';
import { wrongWordRule } from '../rules/grammar/wrong-word.ts';
import { type Document, isContextual, type Match, type Rule, type RuleId } from '../rules/rule.ts';
import { merelyUnknown } from '../rules/spelling/merely-unknown.ts';
import { Names } from '../rules/spelling/names.ts';
import { ProseLevel } from '../rules/spelling/prose-level.ts';
import { wasmScreen } from '../rules/spelling/screen/screen.ts';
import { spellingRule } from '../rules/spelling/spelling.ts';
import { TypoModel } from '../rules/spelling/typo-model.ts';
import { UnacceptedWords } from '../rules/unknown-words/unaccepted.ts';
import { UnknownWords } from '../rules/unknown-words/unknown-words.ts';
import type { Suggester, SuggestOptions } from '../suggest/suggester.ts';
import { readFile } from '../syntax/file-types.ts';
import { readDocument } from '../syntax/formats/document.ts';
import { MaskedText } from '../syntax/masked-text.ts';
import { ByteBuffer } from '../text/byte-buffer.ts';
import type { DocumentMarks } from '../text/encodings/decoded-file.ts';
import { curled } from './apostrophes.ts';
import { Directives } from './directives.ts';
import type { Finding } from './finding.ts';
import { findingsOf, ownChoice } from './findings-of.ts';
import { Level, type Scope } from './level.ts';
import { Ranking } from './ranking.ts';
import { runSteps, type Steps } from './steps.ts';

export type { Scope };

/** What is reported. These come from the configuration. */
export interface CheckSettings {
  readonly strict?: boolean;
  /** The level for writers. With `strict` too, what either would report is reported. */
  readonly prose?: boolean;
  /** `comments` is prose and comments, and `strings` adds the strings. */
  readonly scope?: Scope;
  /** Whether code inside documents is read. By default it is. */
  readonly readsCodeInDocs?: boolean;
  /** Global patterns. A word that a match touches is not judged. */
  readonly ignorePatterns?: readonly RegExp[];
  readonly disabled?: readonly RuleId[];
}

/** What a caller knows of the file, and the costly parts of a finding that it wants. */
export interface CheckRequest {
  readonly canEncode?: EncodingTest;
  /** An editor's name for the file's type, such as `python`. */
  readonly language?: string;
  /** Given if the text was taken from a document. */
  readonly document?: DocumentMarks;
  /** The path is the file's real one, so its words are judged too. */
  readonly judgesPath?: boolean;
  readonly suggestions?: boolean;
  readonly places?: boolean;
  readonly passedOverAt?: boolean;
}

export interface CheckResult {
  readonly findings: Finding[];
  /** How many unknown words only `strict` would report. */
  readonly passedOver: number;
  /** Where each of those starts, in no particular order. Present with the option `passedOverAt`. */
  readonly passedOverAt?: readonly number[];
  readonly words: number;
  /** How many of those passed over are lower-case words in plain text, which `prose` would probably report. */
  readonly unknownInProse: number;
  /** Given if much of a document is in a language that is not loaded. */
  readonly unread?: UnreadText;
}

export interface CheckerParts {
  readonly dictionary: Dictionary;
  readonly suggester: () => Suggester;
  /** Only with English. */
  readonly vocabulary: Vocabulary | undefined;
  /** Only with English and no other language. */
  readonly wordClasses: WordClasses | undefined;
  readonly suggestOptions: SuggestOptions;
  /** It is called only when the language of some text is in question. */
  readonly wordOdds: () => WordOdds;
  /** It is called only when the neighbours of a word could change a finding. */
  readonly languageModel: () => LanguageModel;
}

/** It is added to the log odds that a wrong word must reach. */
const PROSE_WRONG_WORD_THRESHOLD = -3;
const NONE: readonly never[] = [];

export class Checker {
  private readonly dictionary: Dictionary;
  private readonly unknownWords: UnknownWords;
  /** Where two matches overlap, the one that starts first wins, then the longer, and then the earlier rule's. */
  private readonly rules: readonly Rule[];
  private readonly pathRule: Rule | undefined;
  private readonly foreignText: ForeignText;
  private readonly proseLevel: ProseLevel | undefined;
  private readonly ranking: Ranking;
  private readonly memory = new ByteBuffer();
  /** A forced collection between files would make V8 forget these classes, and the code that it has compiled for them. */
  readonly keptAlive: Level = emptyLevel();

  constructor({
    dictionary,
    suggester,
    vocabulary,
    suggestOptions,
    wordOdds,
    wordClasses,
    languageModel,
  }: CheckerParts) {
    const english = dictionary.engines.length === 0 ? dictionary.english?.list.entries : undefined;
    this.unknownWords = new UnknownWords(dictionary, vocabulary, wordClasses);
    const screen = vocabulary && wasmScreen(this.unknownWords, vocabulary, suggester);
    const model = english && vocabulary && new TypoModel(english, vocabulary, suggester, screen);
    const names = model && new Names(english, vocabulary);
    this.dictionary = dictionary;
    this.proseLevel = names && vocabulary && new ProseLevel(vocabulary, names, suggester);
    const isKnown = (word: string): boolean => this.unknownWords.spans.isKnown(word);
    this.rules = [
      forbiddenRule(dictionary),
      dialectRule(dictionary),
      spellingRule(model && names && { model, names }),
      ...(wordClasses
        ? [repeatedWordRule, wrongWordRule({ wordClasses, languageModel, isKnown, unknownWords: this.unknownWords })]
        : []),
    ];
    const { spans } = this.unknownWords;
    this.pathRule = vocabulary && dictionary.isOnlyEnglish ? fileNameRule({ spans, vocabulary, wordOdds }) : undefined;
    this.foreignText = new ForeignText(dictionary, wordOdds);
    this.ranking = new Ranking({
      suggester,
      languageModel,
      suggestOptions,
      vocabulary: model && vocabulary,
      isKnown,
      hasNamedFix: (word) => dictionary.fixFor(word) !== undefined,
    });
  }

  /** The path says what kind of file it is, so it should not start above the project. */
  check(text: string, path: string, settings: CheckSettings, request: CheckRequest = {}): CheckResult {
    this.memory.length = 0;
    return runSteps(this.checkInSteps(text, path, settings, request, this.memory));
  }

  /** The same. Until it is done, it needs what it has added to `memory`. */
  *checkInSteps(
    text: string,
    path: string,
    settings: CheckSettings,
    request: CheckRequest,
    memory: ByteBuffer,
  ): Steps<CheckResult> {
    const { prose, readsCodeInDocs = true, ignorePatterns = NONE, disabled = NONE } = settings;
    const masked = request.document
      ? readDocument(text, request.document, memory)
      : readFile(text, path, memory, request.language);
    yield;
    const { unaccepted, suspects, words } = this.unknownWords.find(masked);
    yield;
    const directives = new Directives(masked, ignorePatterns, readsCodeInDocs);
    const document: Document = {
      path,
      masked,
      unaccepted: directives.wordsNotExcused(unaccepted),
      suspects,
      wordCount: words,
      wrongWordThreshold: prose ? PROSE_WRONG_WORD_THRESHOLD : 0,
    };
    let typos: readonly Match[] = NONE;
    for (const rule of this.rules) {
      yield;
      const some = disabled.includes(rule.id) ? NONE : rule.find(document);
      if (some.length > 0) typos = typos.concat(some);
    }
    yield;
    return yield* this.conclude(document, typos, directives, settings, request);
  }

  private *conclude(
    document: Document,
    typos: readonly Match[],
    directives: Directives,
    settings: CheckSettings,
    request: CheckRequest,
  ): Steps<CheckResult> {
    const { masked } = document;
    const { prose, scope = 'all', ignorePatterns = NONE, disabled = NONE } = settings;
    const isStrict = settings.strict === true || !this.dictionary.isOnlyEnglish;
    // A mark of language may drop an unknown word, so that it is not even counted.
    const listsAll = isStrict || prose || request.document !== undefined || masked.languages.length > 0;
    const passedOverAt: number[] | undefined = request.passedOverAt ? [] : undefined;
    const level = new Level(document, scope, prose === true, passedOverAt);
    const merely = disabled.includes('spelling') ? undefined : merelyUnknown(document, typos, listsAll);
    if (merely) level.passOver(merely.matched);
    const unknown = merely?.matches ?? [];

    let findings: Finding[] = [];
    let unread: UnreadText | undefined;
    if (typos.length + unknown.length > 0 || request.document) {
      yield;
      const found = unknown.concat(directives.notExcused(typos));
      const reviewed = this.foreignText.review(document, found, { judgesUnknown: prose });
      const matches = apart(request.document ? [...reviewed] : reviewed);
      const { reported, unreported } = level.choose(matches, isStrict ? 'all' : prose ? this.proseLevel : undefined);
      yield;
      if (reported.length > 0) findings = findingsOf(masked, reported, matches, this.ranking, request);
      if (request.document) unread = this.foreignText.unread(document, foreignAmong(found, reviewed, unreported));
    }
    if (request.judgesPath && scope === 'all' && !disabled.includes('file-name'))
      findings.unshift(...this.findingsInPath(document, ignorePatterns));
    return {
      findings: request.suggestions ? findings.map(this.withSuggestions) : findings,
      passedOver: level.passedOver,
      passedOverAt,
      words: document.wordCount,
      unknownInProse: level.unknownInProse,
      unread,
    };
  }

  /** What the option `suggestions` does, for a caller that needs them for only some of the findings. */
  readonly withSuggestions = (finding: Finding): Finding => {
    const { rule, word, suggestions, neighbours, isCurly } = finding;
    // Words that are merely spelled alike are no help with a word that is spelled well.
    const all = isContextual(rule) ? suggestions : this.ranking.suggestions(word, suggestions, neighbours);
    return { ...finding, suggestions: isCurly ? [...new Set(all.map(curled))] : all };
  };

  private findingsInPath(document: Document, ignorePatterns: readonly RegExp[]): Finding[] {
    const matches = this.pathRule?.find(document) ?? [];
    if (matches.length === 0) return [];
    const ignored = ignorePatterns.flatMap((pattern) => document.path.match(pattern) ?? []);
    // A directive excuses the path if it would excuse the word as the first of the text.
    return new Directives(document.masked, [], true)
      .notExcused(matches.map((match) => ({ ...match, end: 1 })))
      .filter(({ word }) => !ignored.some((text) => text.includes(word)))
      .map((match) => {
        const { rule, kind, word } = match;
        return {
          rule,
          kind,
          start: 0,
          end: 0,
          line: 1,
          column: 1,
          word,
          suggestions: ownChoice(match).leading,
          isCurly: false,
        };
      });
  }
}

function emptyLevel(): Level {
  const masked = new MaskedText('');
  return new Level(
    { path: '', masked, unaccepted: new UnacceptedWords(masked), suspects: NONE, wordCount: 0 },
    'all',
    false,
  );
}

/** The matches that the review of languages dropped, and those that were passed over on its judgement. */
function foreignAmong(found: readonly Match[], reviewed: readonly Match[], passedOver: readonly Match[]): Match[] {
  const kept = new Set(reviewed.map(({ start }) => start));
  return [...found.filter(({ start }) => !kept.has(start)), ...passedOver.filter(({ isForeign }) => isForeign)];
}

/** Puts the matches in order, and takes out any that overlaps one before it. */
function apart(matches: Match[]): Match[] {
  // The array is reused, since it can be very long.
  let [covered, kept] = [0, 0];
  for (const match of matches.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (match.start < covered) continue;
    covered = match.end;
    matches[kept++] = match;
  }
  matches.length = kept;
  return matches;
}
