/** What the readers of line-based formats share. */
import type { MaskedText } from '../masked-text.ts';
import { allLinesOf, type Line } from '../scan.ts';
import type { Treatment } from './inline.ts';

/** Goes through the lines of a text once, and can look ahead. */
export class LineCursor {
  private readonly lines: readonly Line[];
  private index = 0;

  constructor(text: string, tabStop?: number) {
    this.lines = allLinesOf(text, tabStop);
  }

  /** The end of the last line that was taken. */
  get end(): number {
    return this.lines[this.index - 1]?.end ?? 0;
  }

  peek(ahead = 0): Line | undefined {
    return this.lines[this.index + ahead];
  }

  take(): Line | undefined {
    return this.index < this.lines.length ? this.lines[this.index++] : undefined;
  }

  /** Takes lines for as long as they pass a test, and returns `end`. */
  takeWhile(test: (line: Line) => boolean): number {
    while (this.index < this.lines.length && test(this.lines[this.index])) this.index++;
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
