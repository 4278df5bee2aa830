import { classOf, LETTER } from './characters.ts';
import { memoized } from './memo.ts';

/** Compiled dictionaries store these names. Letters of any script not listed count as `Other`. */
const SCRIPTS = (
  'Latin Greek Cyrillic Armenian Georgian Hebrew Arabic Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu ' +
  'Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Ethiopic Hangul Hiragana Katakana Han Common'
).split(' ');

const known = new Map<number, string>();
/** It is tried first, since the letters of a text come in runs of one script. */
let lastFound = 'Common';
const patternOf = memoized(Infinity, (name) => new RegExp(`\\p{Script=${name}}`, 'u'));

function scriptOf(codePoint: number): string {
  // Each pattern takes time to compile. Below the modifier letters, every letter is Latin but `µ`.
  if (codePoint < 0x2b0) return codePoint === 0xb5 ? 'Common' : 'Latin';
  let script = known.get(codePoint);
  if (script === undefined) {
    const letter = String.fromCodePoint(codePoint);
    script = [lastFound, 'Common', ...SCRIPTS].find((name) => patternOf(name).test(letter)) ?? 'Other';
    if (script !== 'Other') lastFound = script;
    known.set(codePoint, script);
  }
  return script;
}

/** The scripts of a word's letters. Letters common to all scripts (ʻ, µ, 𝐀) count only in a word with no others. */
export function scriptsOf(word: string): string[] {
  const scripts: string[] = [];
  for (const character of word) {
    const codePoint = character.codePointAt(0) ?? 0;
    if (classOf(codePoint) !== LETTER) continue;
    const script = scriptOf(codePoint);
    if (!scripts.includes(script)) scripts.push(script);
  }
  return scripts.length > 1 ? scripts.filter((script) => script !== 'Common') : scripts;
}

/** Works out which scripts a dictionary covers. A stray `Ω` among English words does not make it cover Greek. */
export class ScriptCounts {
  private readonly counts = new Map<string, number>();
  private total = 0;

  add(word: string): void {
    for (const script of scriptsOf(word)) this.addWords(script, 1);
  }

  addWords(script: string, count: number): void {
    this.counts.set(script, (this.counts.get(script) ?? 0) + count);
    this.total += count;
  }

  covered(): string[] {
    const enough = Math.min(50, this.total / 100);
    return [...this.counts].filter(([, count]) => count > 0 && count >= enough).map(([script]) => script);
  }
}
