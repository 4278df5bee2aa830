/**
 * The rows of a lexicon by how they sound, which is their Double Metaphone key.
 *
 *     sounds       the keys, numbered as added
 *     soundStarts  key k has the rows from soundStarts[k] up to soundStarts[k + 1] of soundRows
 *     soundRows    likeliest first within a key
 *     rowSounds    each row's first key
 */

import { doubleMetaphone } from 'double-metaphone';
import { ABSENT, HashSet } from '../dictionary/hash-set.ts';
import { hashSetSections, type SectionArrays, type Sections } from '../dictionary/sections.ts';
import { encodeLatin1 } from '../text/bytes.ts';
import type { Lexicon } from './lexicon.ts';

/** The letters of a key. `A` stands for any vowel, and only at the start. */
export const KEY_LETTERS: Uint8Array = encodeLatin1('0AFHJKLMNPRSTX');

/** One key, or two if the word can be said in two ways, or none if it has no Latin letter. */
export function soundsOf(word: string): string[] {
  const [first, second] = doubleMetaphone(word.normalize('NFD').replace(/[^a-z]/gi, ''));
  return first === '' ? [] : first === second ? [first] : [first, second];
}

type SoundArrays = {
  readonly soundStarts: Int32Array;
  readonly soundRows: Int32Array;
  readonly rowSounds: Int32Array;
};

export class SoundIndex {
  readonly keys: HashSet;
  readonly arrays: SoundArrays;
  private keyTexts: (string | undefined)[] | undefined;

  private constructor(keys: HashSet, arrays: SoundArrays) {
    this.keys = keys;
    this.arrays = arrays;
  }

  static build(lexicon: Lexicon): SoundIndex {
    const { entries, priors } = lexicon.arrays;
    const keys = new HashSet();
    const groups: number[][] = [];
    const rowSounds = entries.map((entry, row) => {
      const numbers = entry === ABSENT ? [] : soundsOf(lexicon.wordAt(row)).map((sound) => keys.intern(sound));
      for (const number of numbers) {
        groups[number] ??= [];
        groups[number].push(row);
      }
      return numbers[0] ?? ABSENT;
    });
    const soundStarts = new Int32Array(groups.length + 1);
    for (const [i, rows] of groups.entries()) soundStarts[i + 1] = soundStarts[i] + rows.length;
    const soundRows = Int32Array.from(groups.flatMap((rows) => rows.sort((a, b) => priors[b] - priors[a])));
    return new SoundIndex(keys, { soundStarts, soundRows, rowSounds });
  }

  static read(sections: Sections): SoundIndex {
    return new SoundIndex(sections.hashSet('sounds'), {
      soundStarts: sections.array('soundStarts', Int32Array),
      soundRows: sections.array('soundRows', Int32Array),
      rowSounds: sections.array('rowSounds', Int32Array),
    });
  }

  sections(): SectionArrays {
    return { ...hashSetSections('sounds', this.keys), ...this.arrays };
  }

  soundAt(row: number): string {
    const key = this.arrays.rowSounds[row];
    if (key === ABSENT) return '';
    this.keyTexts ??= new Array(this.keys.size);
    this.keyTexts[key] ??= this.keys.keyAt(key);
    return this.keyTexts[key];
  }

  /** Visits the likeliest rows with this key. */
  visitSame(sound: string, limit: number, visit: (row: number) => void): void {
    this.visitKey(this.keys.find(sound), limit, visit);
  }

  /** Visits the likeliest rows of each key that is one edit from this one, and starts with the same letter. */
  visitSimilar(sound: string, limit: number, visit: (row: number) => void): void {
    for (const key of this.similarKeys(sound)) this.visitKey(key, limit, visit);
  }

  private similarKeys(sound: string): number[] {
    const found: number[] = [];
    const { length } = sound;
    const edited = new Uint8Array(length + 1);
    const tryKey = (editedLength: number): void => {
      const key = this.keys.findBytes(edited, 0, editedLength);
      if (key !== ABSENT) found.push(key);
    };
    for (let at = 1; at <= length; at++) {
      edited[at - 1] = sound.charCodeAt(at - 1);
      // What follows moves two places back in all: for an insertion, a substitution and a deletion.
      for (let skipped = 0; skipped <= Math.min(1, length - at); skipped++) {
        for (let i = at + skipped; i < length; i++) edited[i + 1 - skipped] = sound.charCodeAt(i);
        for (let i = 0; i < KEY_LETTERS.length; i++) {
          edited[at] = KEY_LETTERS[i];
          if (edited[at] !== sound.charCodeAt(at)) tryKey(length + 1 - skipped);
        }
      }
      for (let i = at + 1; i < length; i++) edited[i - 1] = sound.charCodeAt(i);
      if (at < length) tryKey(length - 1);
    }
    return found;
  }

  private visitKey(key: number, limit: number, visit: (row: number) => void): void {
    if (key === ABSENT) return;
    const { soundStarts, soundRows } = this.arrays;
    const end = Math.min(soundStarts[key + 1], soundStarts[key] + limit);
    for (let at = soundStarts[key]; at < end; at++) visit(soundRows[at]);
  }
}
