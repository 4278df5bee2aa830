/** Applies the cheap test to each pair of adjacent words. No string is made. */
import { COMMENT, EMBEDDED, type MaskedText, PROSE, STRING } from '../../syntax/masked-text.ts';
import { isAsciiLetter } from '../../text/characters.ts';
import { NO_TAG, type SpanListener, tagOf } from '../../text/span-scanner.ts';
import type { Suspect } from '../rule.ts';
import { RARE_CLASS, type WordClasses } from './word-classes.ts';

/** The most that may lie between two words: the end of a line, its indentation and a comment's marker. */
export const LONGEST_GAP = 48;
const SPACE = 0x20;
const LINE_FEED = 0x0a;

/** Whether a gap is one space, or a line's end and whatever starts the next line. */
function isSpaceOrWrap(bytes: Uint8Array, start: number, end: number): boolean {
  if (end === start + 1 && bytes[start] === SPACE) return true;
  let isWrapped = false;
  for (let at = start; at < end && end - start < LONGEST_GAP; at++) {
    if (bytes[at] === LINE_FEED ? isWrapped : !isWrapped && bytes[at] > SPACE) return false;
    isWrapped ||= bytes[at] === LINE_FEED;
  }
  return isWrapped;
}

/** Collects the suspects of one text. The scanner's tag on a span is its class, if that is known already. */
export class SuspectCollector implements SpanListener {
  readonly suspects: Suspect[] = [];
  private readonly masked: MaskedText;
  private readonly classes: WordClasses;
  /** The last span of the window before. */
  private lastStart = 0;
  private lastEnd = 0;
  private lastClass = NO_TAG;

  constructor(masked: MaskedText, classes: WordClasses) {
    this.masked = masked;
    this.classes = classes;
  }

  onSpans(edges: Int32Array, verdicts: Int32Array, count: number, offset: number): void {
    if (count === 0) return;
    const { classes } = this;
    let previous = this.lastClass;
    for (let i = 0; i < count; i++) {
      const current = tagOf(verdicts[i]);
      if (classes.mayBeSuspect(previous, current)) {
        const start = i === 0 ? this.lastStart : offset + edges[2 * i - 2];
        const end = i === 0 ? this.lastEnd : offset + edges[2 * i - 1];
        this.examine(start, end, previous, offset + edges[2 * i], offset + edges[2 * i + 1], current);
      }
      previous = current;
    }
    this.lastStart = offset + edges[2 * count - 2];
    this.lastEnd = offset + edges[2 * count - 1];
    this.lastClass = previous;
  }

  private examine(
    firstStart: number,
    firstEnd: number,
    first: number,
    start: number,
    end: number,
    second: number,
  ): void {
    const { masked, classes, suspects } = this;
    const { bytes } = masked;
    const region = masked.regionAt(start);
    if ((region !== PROSE && region !== COMMENT && region !== STRING) || masked.hasFlag(start, EMBEDDED)) return;
    const secondClass = second === NO_TAG ? classes.classAt(bytes, start, end) : second;
    if (
      isAsciiLetter(bytes[firstEnd - 1]) &&
      isAsciiLetter(bytes[start]) &&
      isSpaceOrWrap(bytes, firstEnd, start) &&
      classes.isSuspect(first === NO_TAG ? classes.classAt(bytes, firstStart, firstEnd) : first, secondClass)
    )
      suspects.push({ first: { start: firstStart, end: firstEnd }, second: { start, end } });
    if (secondClass === RARE_CLASS) suspects.push({ first: { start, end }, second: { start, end } });
  }
}
