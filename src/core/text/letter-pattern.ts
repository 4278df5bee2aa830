/** Outside ASCII, only the block of quotation marks, dashes and spaces is known to have no letter or mark. */
const MAY_BE_LETTER = /[^\0-\x7f\u2000-\u206f]/;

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
  private readonly flags: string;
  private ascii: RegExp | undefined;
  private unicode: RegExp | undefined;

  constructor(source: string, flags: '' | 'g' = '') {
    this.flags = flags;
    this.source = source;
  }

  test(text: string): boolean {
    return this.patternFor(text).test(text);
  }

  /** The text of the first match. */
  find(text: string): string | undefined {
    return this.patternFor(text).exec(text)?.[0];
  }

  /** The texts of all the matches, for a pattern with the flag `g`. */
  findAll(text: string): string[] {
    return text.match(this.patternFor(text)) ?? [];
  }

  get inAscii(): RegExp {
    this.ascii ??= new RegExp(forAscii(this.source), this.flags);
    return this.ascii;
  }

  private patternFor(text: string): RegExp {
    if (!MAY_BE_LETTER.test(text)) return this.inAscii;
    this.unicode ??= new RegExp(this.source, `${this.flags}u`);
    return this.unicode;
  }
}
