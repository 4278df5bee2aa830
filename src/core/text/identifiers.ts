/** Splits a word at its changes of case: `getWindowSize`, `XMLParser`, `userIDs`. */
import { classAt, LETTER } from './characters.ts';
import type { Range } from './ranges.ts';

const LOWER = 0;
const UPPER = 1;
/** A letter of a script with no case. Chinese puts no space around an English word. */
const CASELESS = 2;
/** An apostrophe or a mark, which goes with the letter before it. */
const NO_LETTER = 3;

/** What English adds to a word in capitals: `URLs`, `FETCHed`. */
export const ENDINGS: readonly string[] = 's es d ed ing er ers able ify ified ish'.split(' ');

function caseAt(word: string, at: number): number {
  const unit = word.charCodeAt(at);
  if (unit < 0x80) return unit >= 0x61 ? LOWER : unit >= 0x41 ? UPPER : NO_LETTER;
  if (classAt(word, at) !== LETTER) return NO_LETTER;
  const letter = word[at];
  return letter !== letter.toLowerCase() ? UPPER : letter !== letter.toUpperCase() ? LOWER : CASELESS;
}

/** The stretches of one case. */
function stretchesOf(word: string): { start: number; end: number; kind: number; lastLetter: number }[] {
  const stretches = [{ start: 0, end: 1, kind: caseAt(word, 0), lastLetter: 0 }];
  for (let at = 1, last = stretches[0]; at < word.length; at++) {
    const kind = caseAt(word, at);
    if (kind !== last.kind && kind !== NO_LETTER) {
      last = { start: at, end: at, kind, lastLetter: at };
      stretches.push(last);
    }
    if (kind !== NO_LETTER) last.lastLetter = at;
    last.end = at + 1;
  }
  return stretches;
}

/** Where capitals meet small letters the cut can go in two places, and `isKnown` helps to choose. */
export function splitIdentifier(word: string, isKnown: (part: string) => boolean): Range[] {
  const parts: Range[] = [];
  const stem = word.replace(/['’]s$/, '');
  const stretches = stretchesOf(stem);
  for (let i = 0; i < stretches.length; i++) {
    const { start, end, kind, lastLetter } = stretches[i];
    const next = stretches[i + 1];
    if (kind !== UPPER || next?.kind !== LOWER) {
      parts.push({ start, end });
      continue;
    }
    i++;
    const rest = word.slice(end, next.end);
    if (lastLetter === start) {
      parts.push({ start, end: next.end });
    } else if (/['’]/.test(word[end - 1])) {
      // What follows is an ending, as in `OR'd` and `NASA'll`.
      parts.push({ start, end: end - 1 });
    } else if (
      ENDINGS.includes(rest) &&
      (isKnown(word.slice(start, end)) || !isKnown(word.slice(lastLetter, next.end)) || rest === 's')
    ) {
      parts.push({ start, end });
    } else {
      const isAfterCapitals =
        !isKnown(word.slice(lastLetter, next.end)) && isKnown(rest) && isKnown(word.slice(start, end));
      const cut = isAfterCapitals ? end : lastLetter;
      parts.push({ start, end: cut }, { start: cut, end: next.end });
    }
  }
  if (parts[parts.length - 1].end === stem.length) parts.push({ start: parts.pop()?.start ?? 0, end: word.length });
  return parts;
}
