/** What the fix policy knows about where a word stands. It is plain data, and travels with a finding. */

import { findNames, isQuotedCode, type NameUse, nameAround } from '../rules/code-names.ts';
import { isContextual, type Match } from '../rules/rule.ts';
import { stemOf } from '../rules/stem.ts';
import {
  CODE,
  EMBEDDED,
  isProse,
  LABEL,
  type MaskedText,
  NO_APOSTROPHE,
  PATTERN,
  PROSE,
} from '../syntax/masked-text.ts';
import { sharing } from '../text/memo.ts';

/** A word that is a name in the file's code, or part of one. */
export interface InName extends Readonly<NameUse> {
  /** The rest of the name, on each side of the word. */
  readonly prefix: string;
  readonly suffix: string;
  /** All the names in the file. */
  readonly taken: ReadonlySet<string>;
  readonly takenLower: ReadonlySet<string>;
}

export interface Place {
  /** What can stand here: any text, what does not end a string, or only what an identifier may hold. */
  readonly holds: 'text' | 'string' | 'identifier';
  readonly takesApostrophe: boolean;
  /** A program may depend on the spelling. */
  readonly isCode: boolean;
  /** The spelling may be deliberate, or something else must match it: a quoted word, a link's label. */
  readonly isDelicate: boolean;
  /** A tag or a brace is inside the word, and a replacement would drop it. */
  readonly hasMarkup: boolean;
  readonly name?: InName;
}

/** The letters are only a piece of a word: `(o)bject`, `I<o>bject`, `pre-empted`, `tryin'`. */
const PIECE_BEFORE = /[a-zA-Z][)\]]$|[A-Z]<\w>$|(?:pre|\bco)-$/;
const PIECE_AFTER = /^['’]/;
/** The word is named along with its correction, as in `wrong -> right`. */
const ARROW_AFTER = /^["`”*_]{0,2} {0,4}(?:[-=]{1,2}(?:>|&gt;)|→) {0,4}["'`“‘*_]{0,2}[a-zA-Z]/;
const QUOTE = /["'“”‘’]/;
/** A single quote has been opened on this line, and not closed. */
const OPEN_QUOTE = /(?<!\w)'[^'\r\n]*$/;
/** The string is a command for a shell. */
const SHELL_COMMAND = /(?:sh -c|\beval|\bssh \S+) "[^"\n]*$|"echo [^"\n]*$/;

function isDelicate(masked: MaskedText, { start, end }: Match): boolean {
  const { text } = masked;
  const region = masked.regionAt(start);
  // With an escape inside the word, there is no telling how to write the replacement.
  if (region === LABEL || text.slice(start, end) !== masked.slice(start, end)) return true;
  if (!isProse(region)) return false;
  const [before, after] = [text.slice(Math.max(0, start - 4), start), text.slice(end, end + 1)];
  // A sentence that quotes one word is about that word, perhaps because it is misspelled.
  const isQuoted =
    (QUOTE.test(before.slice(-1)) && QUOTE.test(after)) ||
    /^(["']).*\1$/.test(masked.slice(Math.max(0, start - 1), end + 1));
  // `owner/name` and `a/b/c` may be paths.
  const isBesideSlash = /\w\/$/.test(before) || /^\/\w/.test(text.slice(end, end + 2));
  const isBeforeArrow = ARROW_AFTER.test(text.slice(end, end + 20));
  return isQuoted || isBesideSlash || isBeforeArrow || PIECE_BEFORE.test(before) || PIECE_AFTER.test(after);
}

function placeOf(masked: MaskedText, match: Match, isNamedInCode: boolean): Place {
  const { text, mayBeCode } = masked;
  const { start, end, isPart } = match;
  const region = masked.regionAt(start);
  const isInString = mayBeCode || masked.hasFlag(start, EMBEDDED) || !(isProse(region) || region === LABEL);
  const line = region === PROSE && !isInString ? '' : text.slice(Math.max(0, start - 200), start);
  // What looks like a comment may be inside quotes that the reader does not know, as in a Makefile's recipe.
  const isInQuotes = OPEN_QUOTE.test(line) || (isInString && SHELL_COMMAND.test(line));
  return {
    holds: isPart || region === CODE ? 'identifier' : isInString ? 'string' : 'text',
    takesApostrophe: !isInQuotes && region !== PATTERN && !masked.hasFlag(start, NO_APOSTROPHE),
    isCode: isPart || isInString || isNamedInCode || isQuotedCode(masked, start, end),
    isDelicate: isDelicate(masked, match),
    hasMarkup: /[<>{}[\]*]/.test(text.slice(start, end)),
  };
}

/**
 * The place of each of `matches`, which are some of `all` the matches in the text. If `replacements` has all that may
 * be written there, a place lists only the names that those could clash with.
 */
export function placesOf(
  masked: MaskedText,
  matches: readonly Match[],
  all: readonly Match[],
  replacements?: readonly (string | undefined)[],
): Place[] {
  if (matches.length === 0) return [];
  const { text } = masked;
  // A comment that names something in the code must go on naming it.
  const namedInCode = new Set(
    all.flatMap(({ start, word, isPart }) => (!isPart && masked.regionAt(start) === CODE ? stemOf(word) : [])),
  );
  const shared = sharing<Place>();
  const places = matches.map((match) => {
    const place = placeOf(masked, match, namedInCode.has(stemOf(match.word)));
    return shared(Object.values(place).join(), place);
  });
  const wholes = matches.map((match, i) =>
    places[i].isCode && !isContextual(match.rule) ? nameAround(text, match) : undefined,
  );
  const wanted = new Set(wholes.flatMap((whole) => (whole ? text.slice(whole.start, whole.end) : [])));
  if (wanted.size === 0) return places;
  const holding =
    replacements &&
    matches.flatMap(({ start, end }, i) => (wholes[i] ? [text.slice(start, end), replacements[i] ?? ''] : []));
  const { all: taken, allLower: takenLower, uses } = findNames(masked, wanted, holding && [...new Set(holding)]);
  return places.map((place, i) => {
    const whole = wholes[i];
    const use = whole && uses.get(text.slice(whole.start, whole.end));
    if (!use) return place;
    const [prefix, suffix] = [text.slice(whole.start, matches[i].start), text.slice(matches[i].end, whole.end)];
    return { ...place, name: { ...use, prefix, suffix, taken, takenLower } };
  });
}
