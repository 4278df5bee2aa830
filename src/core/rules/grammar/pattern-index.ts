/**
 * Finds the few patterns that have a word and its neighbour in their sets, without trying each in turn. The build
 * compiles it. A word has a row of three sets of bits: the patterns that have it as `word`, as `before` and as `after`.
 *
 *     roles      the rows, end to end
 *     named      where the row starts, for each word that some pattern names
 *     traitRows  the same for any other word, by its traits
 *     only       each pattern's `only`, compiled for the screen, and in `onlyStarts` where that starts, or -1
 */
import { ABSENT, HashSet } from '../../dictionary/hash-set.ts';
import { hashSetSections, type SectionArrays, type Sections } from '../../dictionary/sections.ts';
import { membershipOf, PATTERNS, type Pattern } from './patterns.ts';
import { CLASS_SHIFT } from './word-classes.ts';

const ROLES = ['word', 'before', 'after'] as const;
/** The integers in one set of bits. */
export const WIDTH: number = (PATTERNS.length + 31) >> 5;
const NONE: readonly Pattern[] = [];

export function compilePatternIndex(traitsOf: (lower: string) => number): SectionArrays {
  const sets = ROLES.map((role) => PATTERNS.map((pattern) => pattern[role] ?? '-'));
  const tests = sets.map((ofRole) => ofRole.map(membershipOf));
  const roles: number[] = [];
  const starts = new Map<string, number>();
  const rowOf = (lower: string, traits: number): number => {
    const row = new Int32Array(ROLES.length * WIDTH);
    for (const [role, ofRole] of tests.entries()) {
      for (const [i, has] of ofRole.entries()) if (has(lower, traits)) row[role * WIDTH + (i >> 5)] |= 1 << i;
    }
    const start = starts.get(row.join()) ?? roles.push(...row) - row.length;
    starts.set(row.join(), start);
    return start;
  };
  const named = new HashSet();
  for (const word of new Set(
    sets
      .flat()
      .join(' ')
      .match(/(?<!\S)[a-z']+/g),
  ))
    named.add(word, rowOf(word, traitsOf(word)));
  const traitRows = Int32Array.from({ length: 1 << CLASS_SHIFT }, (_, traits) => rowOf('', traits));
  return { ...hashSetSections('named', named), traitRows, roles: Int32Array.from(roles) };
}

export class PatternIndex {
  private readonly sections: Sections;
  private readonly roles: Int32Array;
  readonly named: HashSet;
  private readonly traitRows: Int32Array;

  constructor(sections: Sections) {
    this.sections = sections;
    this.roles = sections.array('roles', Int32Array);
    this.named = sections.hashSet('named');
    this.traitRows = sections.array('traitRows', Int32Array);
  }

  /** For the screen. */
  arrays(): Int32Array[] {
    return ['roles', 'traitRows', 'onlyStarts', 'only'].map((name) => this.sections.array(name, Int32Array));
  }

  rowOf(lower: string, traits: number): number {
    const row = this.named.get(lower);
    return row === ABSENT ? this.traitRows[traits] : row;
  }

  /** For the rows of three words. The patterns are in their order. */
  matching(before: number, word: number, after: number): readonly Pattern[] {
    const { roles } = this;
    let found = NONE;
    for (let at = 0; at < WIDTH; at++) {
      let bits = roles[word + at] & (roles[before + WIDTH + at] | roles[after + 2 * WIDTH + at]);
      for (; bits !== 0; bits &= bits - 1) {
        const pattern = PATTERNS[32 * at + 31 - Math.clz32(bits & -bits)];
        found = found === NONE ? [pattern] : [...found, pattern];
      }
    }
    return found;
  }
}
