import { isAsciiUpper } from './characters.ts';

function splitFirst(word: string): [first: string, rest: string] {
  const length = (word.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return [word.slice(0, length), word.slice(length)];
}

/** The case rule: a word is correct if a dictionary holds one of these forms. The first one held decides. */
export function caseVariants(word: string): string[] {
  const lower = word.toLowerCase();
  if (lower === word) return [word];
  const [first, rest] = splitFirst(word);
  return [word, first + rest.toLowerCase(), lower];
}

export function capitalize(word: string): string {
  const [first, rest] = splitFirst(word);
  return first.toUpperCase() + rest;
}

export function startsUpper(word: string): boolean {
  if (word.charCodeAt(0) < 0x80) return isAsciiUpper(word.charCodeAt(0));
  const [first] = splitFirst(word);
  return first !== first.toLowerCase();
}

/** Two or more capitals and no small letter. */
export function isAllUpper(word: string): boolean {
  if (word !== word.toUpperCase()) return false;
  const [, rest] = splitFirst(word);
  return rest !== rest.toLowerCase();
}

/** Writes `word` in capitals or with a capital, if `typed` is. A name keeps its own capitals. */
export function followCase(typed: string, word: string): string {
  if (isAllUpper(typed)) return word.toUpperCase();
  return startsUpper(typed) && word === word.toLowerCase() ? capitalize(word) : word;
}
