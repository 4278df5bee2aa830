/** Measures how much of a document was passed over for its language, so that silence is not taken for approval. */
import type { Dictionary } from '../../dictionary/dictionary.ts';
import type { Range } from '../../text/ranges.ts';

export interface UnreadText {
  /** Whether that is nearly all of the document. */
  readonly isWhole: boolean;
  /** The code of the language, if the marks or the words show it. */
  readonly language: string | undefined;
}

/** Many words of a foreign paragraph are English words too, so this share of them stands for all. */
const OF_PARAGRAPH = 1 / 3;
/** Shares of the document's letters. Less than the first is a quotation or two. */
const OF_DOCUMENT = { notable: 0.1, whole: 0.9 };

/**
 * How much of a text with one paragraph a line was not read. `foreign` has the words that were passed over for their
 * language, and those in a script that no dictionary covers are added to them.
 */
export function unreadExtent(
  text: string,
  foreign: readonly Range[],
  dictionary: Dictionary,
): 'little' | 'part' | 'whole' {
  if (foreign.length === 0 && dictionary.covers('Latin') && !/[^\P{L}\p{Script=Latin}]/u.test(text)) return 'little';
  const starts = new Set(foreign.map(({ start }) => start));
  let [offset, letters, unreadLetters] = [0, 0, 0];
  for (const paragraph of text.split('\n')) {
    let [all, unread] = [0, 0];
    for (const { 0: word, index } of paragraph.matchAll(/\p{L}[\p{L}\p{M}]+/gu)) {
      all += word.length;
      if (starts.has(offset + index) || !dictionary.judges(word)) unread += word.length;
    }
    letters += all;
    if (unread >= OF_PARAGRAPH * all) unreadLetters += all;
    offset += paragraph.length + 1;
  }
  if (unreadLetters <= OF_DOCUMENT.notable * letters) return 'little';
  return unreadLetters < OF_DOCUMENT.whole * letters ? 'part' : 'whole';
}

/** The cause and the way out. */
export function unreadReason({ language }: UnreadText): string {
  const name = language && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language);
  return name
    ? `it is marked or written as ${name}, which is not loaded; give --lang ${language}`
    : 'it is in a language that is not loaded; name that with --lang';
}
