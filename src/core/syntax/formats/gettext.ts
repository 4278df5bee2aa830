/** Gettext's catalogues of translations, and their templates. */
import { COMMENT, LABEL, type MaskedText, PROSE, STRING } from '../masked-text.ts';
import { hide, inlineReader, join, obscure } from './inline.ts';
import { LineCursor } from './lines.ts';

const KEYWORD = /^(msgctxt|msgid(?:_plural)?|msgstr(?:\[\d+\])?)\s*"/;
const LANGUAGE = /^"Language: *([a-zA-Z]{2,3}(?:[-_][a-zA-Z\d]{2,8})*)(?![a-zA-Z])/m;

const readString = inlineReader([
  [/\\(?:x[\da-fA-F]{1,4}|[0-7]{1,3})/, obscure],
  [/\\.|&#?\w{1,20};|<\/?[a-zA-Z][^<>\n]{0,200}>|\$?\{[^{}\s]{0,80}\}/, hide],
  [/%(?:\([\w.]{1,80}\)|\d{1,2}\$)?[-+#\d.*]{0,10}(?:hh?|ll?|[zjt])?[a-zA-Z]/, hide],
  // A line may end in the middle of a word.
  [/(?<=[^\s"])"[ \t]*\r?\n[ \t]*"(?=[^\s"])/, join],
  // A mnemonic. An underscore in a word with no capital may as well be that of an identifier, so that word is not read.
  [/[&~](?<=[^\s"][&~])(?=[a-zA-Z\xc0-\u052f])|_(?<=(?<!\w)[A-Z][a-z]{0,30}_)(?=[a-z]{1,30}\b)/, join],
  [/_(?<=(?<![\w"]_?)"?[a-z\xc0-\u052f]{1,30}_)(?=[a-z\xc0-\u052f]{1,30}(?!\w))/, obscure],
  [/"|[&~_](?<!\w.)(?=[a-zA-Z])/, hide],
]);

export function readGettext(masked: MaskedText): void {
  const lines = new LineCursor(masked.text);
  let language = '';
  /** The entry whose source string is empty holds the catalogue's settings. */
  let isHeader = false;
  let hasSeenEntry = false;
  for (let line = lines.take(); line; line = lines.take()) {
    const { content } = line;
    const start = line.end - content.length;
    const [opener, keyword] = KEYWORD.exec(content) ?? [];
    if (opener === undefined) {
      // The comments above the header name the translators, and `#.` is a copy of a comment in the source.
      if (content.startsWith('#.')) {
        masked.mark(start, line.end, LABEL);
        masked.markLanguage(start, line.end, 'en');
      } else if (content.startsWith('# ')) {
        masked.mark(start, line.end, hasSeenEntry ? COMMENT : LABEL);
        if (hasSeenEntry) masked.markLanguage(start, line.end, language);
      } else masked.hide(start, line.end);
      continue;
    }
    hasSeenEntry = true;
    const from = start + opener.length - 1;
    const end = lines.takeWhile((next) => next.content[0] === '"');
    const isTranslation = keyword.startsWith('msgstr');
    if (keyword === 'msgid') isHeader = masked.text.slice(from, end).trimEnd() === '""';
    if (isHeader && isTranslation) language = LANGUAGE.exec(masked.text.slice(from, end))?.[1] ?? language;
    if ((isHeader && isTranslation) || keyword === 'msgctxt') {
      masked.hide(start, end);
      continue;
    }
    masked.hide(start, from);
    // The program looks a message up by its source string.
    masked.mark(from, end, isTranslation ? PROSE : STRING);
    masked.markLanguage(from, end, isTranslation ? language : 'en');
    readString(masked, from, end);
  }
}
