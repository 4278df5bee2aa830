/** The code that a page or a component runs: scripts, styles and expressions. */
import type { MaskedText } from '../masked-text.ts';
import { embedCode, type ReadAs } from '../reader.ts';
import { endOfMatch, matchFrom } from '../scan.ts';
import { attributeOf } from './elements.ts';

const SCRIPT_TYPES = /^(?:module|(?:text|application)\/(?:css|babel|jsx|(?:java|ecma|type)script))$/i;
const MINIFIED_LENGTH = 500;
const IN_EXPRESSION = /[{}]|"(?:[^"\\\n]|\\.){0,500}"|(?<!\w)'(?:[^'\\\n]|\\.){0,500}'/g;
/** As in Svelte's `{#if`, `{:else`, `{/each` and `{@html`. */
const BLOCK_KEYWORD = /\{[#:/@][a-z]+/y;

function isMinified(code: string): boolean {
  return code.split(/[\r\n\u2028\u2029]/).some((line) => line.length >= MINIFIED_LENGTH);
}

/** Reads what is inside a `script` or `style` element, whose opening tag is given. Data and minified code are hidden. */
export function readScript(masked: MaskedText, start: number, end: number, tag: string, readAs: ReadAs): void {
  const isCode = SCRIPT_TYPES.test(attributeOf(tag, /^type$/i) ?? 'module');
  const type = attributeOf(tag, /^lang$/i) ?? (/^<style/i.test(tag) ? 'css' : 'js');
  if (isCode && !isMinified(masked.text.slice(start, end))) embedCode(masked, start, end, type, readAs);
  else masked.hideExample(start, end);
}

/** The offset after the brace that matches the one at `start`, or else the end of the text. */
export function expressionEnd(text: string, start: number): number {
  let depth = 0;
  for (let stop = matchFrom(IN_EXPRESSION, text, start); stop; stop = IN_EXPRESSION.exec(text)) {
    if (stop[0] === '{') depth++;
    else if (stop[0] === '}' && --depth === 0) return stop.index + 1;
  }
  return text.length;
}

/** Reads the expression whose brace is at `start`, and returns where it ends. */
export function readExpression(masked: MaskedText, start: number, readAs: ReadAs): number {
  const end = expressionEnd(masked.text, start);
  const code = endOfMatch(BLOCK_KEYWORD, masked.text, start) ?? start + 1;
  masked.hide(start, code);
  embedCode(masked, code, end, 'tsx', readAs);
  return end;
}
