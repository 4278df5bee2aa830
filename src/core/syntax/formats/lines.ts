/** What the readers of line-based formats share. */
import type { MaskedText } from '../masked-text.ts';
import { type Line, LineSplitter } from '../scan.ts';
import type { Treatment } from './inline.ts';

/** Goes through the lines of a text once, and can look ahead. */
export class LineCursor {
  /** The end of the last line that was taken. */
  end = 0;
  private readonly splitter: LineSplitter;
  private next: Line | undefined;

  constructor(text: string) {
    this.splitter = new LineSplitter(text);
    this.next = this.splitter.next();
  }

  peek(): Line | undefined {
    return this.next;
  }

  take(): Line | undefined {
    const { next } = this;
    if (!next) return undefined;
    this.end = next.end;
    this.next = this.splitter.next();
    return next;
  }

  /** Takes lines for as long as they pass a test, and returns `end`. */
  takeWhile(test: (line: Line) => boolean): number {
    while (this.next && test(this.next)) this.take();
    return this.end;
  }

  /** Takes the rest of a block and hides the line that closes it. Returns where the block's body ends. */
  takeBlock(masked: MaskedText, isCloser: (content: string) => boolean): number {
    const end = this.takeWhile(({ content }) => !isCloser(content.trimEnd()));
    this.take();
    masked.hide(end, this.end);
    return end;
  }
}

export const isBlank = ({ content }: Line): boolean => content === '';
export const hasContent = ({ content }: Line): boolean => content !== '';

/**
 * Offers each line that is not blank to `readBlock`, which may take more lines, and returns false for a line of prose.
 * Each run of such lines goes to `readInline`.
 */
export function readParagraphs(
  masked: MaskedText,
  readBlock: (line: Line, lines: LineCursor, isInParagraph: boolean) => boolean,
  readInline: Treatment,
): void {
  const lines = new LineCursor(masked.text);
  let [start, end] = [0, 0];
  for (let line = lines.take(); line; line = lines.take()) {
    if (hasContent(line) && !readBlock(line, lines, start < end)) {
      if (start === end) start = line.start;
      end = line.end;
    } else if (start < end) {
      readInline(masked, start, end);
      start = end;
    }
  }
  if (start < end) readInline(masked, start, end);
}
