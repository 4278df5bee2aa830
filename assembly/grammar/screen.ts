/**
 * The first half of the screen for wrong words. It does what the rule does up to the trigram model, and writes down what
 * is to be asked of that. src/core/rules/grammar/screen has the other half, and the memory's layout.
 */
import { byteAt } from '../words/bytes';
import { entryOf, get } from '../words/look-up';
import {
  ARTICLES,
  ASKS_RULE,
  ASKS_WORD,
  CLASS_SHIFT,
  CONFUSED,
  FORM_AT,
  LONGEST_PHRASE,
  MODEL_WORDS,
  NAMED,
  NO_WORD,
  PAIRS_AT,
  QUERIES_AT,
  QUERY_SIZE,
  RARE_TRAIT,
  UNLISTED_AT,
  WIDTH,
  WORD_CLASSES,
} from './constants';
import { endOf, isEdge, isLike, isWhole, lowerAt, phraseLength, readPhrase, setUpText, startOf } from './phrase';

/** No word of any table is as long. */
const LONGEST_LOWERED = 128;

/** The arrays of `PatternIndex`. */
let rolesAt = 0;
let traitRowsAt = 0;
let onlyStartsAt = 0;
let onlyAt = 0;
let sentenceStart = 0;
let sentenceEnd = 0;

let queries = 0;
let pair = 0;
/** Of the word at FORM_AT. */
let length = 0;
let isAscii = true;

export function setUpGrammar(roles: i32, traitRows: i32, onlyStarts: i32, only: i32, start: i32, end: i32): void {
  rolesAt = roles;
  traitRowsAt = traitRows;
  onlyStartsAt = onlyStarts;
  onlyAt = only;
  sentenceStart = start;
  sentenceEnd = end;
}

function lower(start: i32, end: i32): void {
  length = min(end - start, LONGEST_LOWERED);
  for (let i = 0; i < length; i++) {
    store<u8>(i, lowerAt(start + i), FORM_AT);
    isAscii = isAscii && byteAt(FORM_AT + i) < 0x80;
  }
}

/** These four are about the word that was lowered last. */
function traits(): i32 {
  const value = get(WORD_CLASSES, FORM_AT, length);
  return (value < 0 ? load<i32>((byteAt(FORM_AT) & 31) << 2, UNLISTED_AT) : value) & ((1 << CLASS_SHIFT) - 1);
}

function row(): i32 {
  const named = get(NAMED, FORM_AT, length);
  return named >= 0 ? named : load<i32>(traitRowsAt + (traits() << 2));
}

function hasQuestions(): bool {
  return get(CONFUSED, FORM_AT, length) >= 0 || (traits() & RARE_TRAIT) !== 0;
}

function isArticle(): bool {
  return length <= 2 && get(ARTICLES, FORM_AT, length) >= 0;
}

function emptyRow(): i32 {
  return load<i32>(traitRowsAt);
}

function rowAt(step: i32): i32 {
  if (!isWhole(step)) return emptyRow();
  lower(startOf(step), endOf(step));
  return row();
}

function idAt(step: i32): i32 {
  if (!isWhole(step)) return !isEdge(step) ? NO_WORD : step < 0 ? sentenceStart : sentenceEnd;
  lower(startOf(step), endOf(step));
  return entryOf(MODEL_WORDS, FORM_AT, length);
}

/** One integer of the bits that `PatternIndex.matching` goes through. */
function patternsAt(i: i32, before: i32, word: i32, after: i32): i32 {
  const at = rolesAt + (i << 2);
  return load<i32>(at + 4 * word) & (load<i32>(at + 4 * (before + WIDTH)) | load<i32>(at + 4 * (after + 2 * WIDTH)));
}

function hasPatterns(before: i32, word: i32, after: i32): bool {
  let bits = 0;
  for (let i = 0; i < WIDTH; i++) bits |= patternsAt(i, before, word, after);
  return bits !== 0;
}

function ask(what: i32): void {
  const at = QUERIES_AT + 4 * QUERY_SIZE * queries++;
  store<i32>(at, pair);
  store<i32>(at, what, 4);
  if (what === ASKS_RULE) return;
  store<i32>(at, startOf(0), 8);
  store<i32>(at, endOf(0), 12);
  store<i32>(at, idAt(-2), 16);
  store<i32>(at, idAt(-1), 20);
  store<i32>(at, idAt(1), 24);
  store<i32>(at, idAt(2), 28);
}

function consider(start: i32, end: i32, word: i32): void {
  readPhrase(start, end);
  if (!isWhole(0)) return;
  lower(start, end);
  if (isArticle() || phraseLength() > LONGEST_PHRASE) {
    ask(ASKS_RULE);
    return;
  }
  if (hasQuestions()) ask(ASKS_WORD);
  const before = rowAt(-1);
  const after = rowAt(1);
  for (let i = 0; i < WIDTH; i++) {
    for (let bits = patternsAt(i, before, word, after); bits !== 0; bits &= bits - 1) {
      const pattern = 32 * i + ctz(bits);
      const only = load<i32>(onlyStartsAt + (pattern << 2));
      if (only < 0 || isLike(onlyAt + (only << 2))) ask(pattern);
    }
  }
}

/** Writes the queries for so many suspects of a text, and returns how many there are. */
export function screenSuspects(count: i32, units: i32, wrapsLines: bool): i32 {
  setUpText(units, wrapsLines);
  queries = 0;
  for (pair = 0; pair < count; pair++) {
    const at = PAIRS_AT + (pair << 4);
    isAscii = true;
    lower(load<i32>(at), load<i32>(at, 4));
    const first = row();
    const isFirstAsked = hasQuestions() || isArticle();
    lower(load<i32>(at, 8), load<i32>(at, 12));
    const second = row();
    const isSecondAsked = hasQuestions() || hasPatterns(first, second, emptyRow());
    if (!isAscii) ask(ASKS_RULE);
    else {
      if (isFirstAsked || hasPatterns(emptyRow(), first, second)) consider(load<i32>(at), load<i32>(at, 4), first);
      if (isSecondAsked) consider(load<i32>(at, 8), load<i32>(at, 12), second);
    }
  }
  return queries;
}
