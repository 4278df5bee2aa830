/** What the modules in this folder share with src/. */
import { PLAIN_WORD } from '../../src/core/syntax/reader.ts';

export * from '../../src/core/syntax/formats/rst/layout.ts';
export { EMBEDDED, LABEL, QUOTED, STRING } from '../../src/core/syntax/masked-text.ts';
export { LONGEST_PLAIN_WORD } from '../../src/core/syntax/reader.ts';

export const PLAIN_ASCII_WORD = PLAIN_WORD.inAscii;
export const ASCII = /[\0-\x7f]*/;
