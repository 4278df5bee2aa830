import { isAscii } from './characters.ts';

/** The part of each property that is ASCII, as it is written inside a class. */
const IN_ASCII: Readonly<Record<string, string>> = { L: 'a-zA-Z', Lu: 'A-Z', Ll: 'a-z', M: '' };

function forAscii(source: string): string {
  let isInClass = false;
  return source.replace(/\\p\{(\w+)\}|\\.|[[\]]/g, (piece, property?: string) => {
    if (piece.length === 1) isInClass = piece === '[';
    if (property === undefined) return piece;
    return isInClass ? IN_ASCII[property] : `[${IN_ASCII[property]}]`;
  });
}

/**
 * A pattern for short texts that has `\p{L}`, `\p{Lu}`, `\p{Ll}` or `\p{M}` in it. V8 takes milliseconds to compile those,
 * and most runs need only their ASCII.
 */
export class LetterPattern {
  private readonly source: string;
  private ascii: RegExp | undefined;
  private unicode: RegExp | undefined;

  constructor(source: string) {
    this.source = source;
  }

  test(text: string): boolean {
    return this.patternFor(text).test(text);
  }

  /** The text of the first match. */
  find(text: string): string | undefined {
    return this.patternFor(text).exec(text)?.[0];
  }

  get inAscii(): RegExp {
    this.ascii ??= new RegExp(forAscii(this.source));
    return this.ascii;
  }

  private patternFor(text: string): RegExp {
    if (isAscii(text)) return this.inAscii;
    this.unicode ??= new RegExp(this.source, 'u');
    return this.unicode;
  }
}
