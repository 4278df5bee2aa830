/** Carries over the settings of typos. */
import type { Table } from '../config-file.ts';
import { globOfType, type Source, stringsOf, tableAt, withoutGroups } from './carried.ts';
import type { PatternSyntax } from './patterns.ts';

const globsOf = (value: unknown): string[] => stringsOf(value).map(withoutGroups);

/** A word that is corrected to itself is accepted, and one that is corrected to nothing is forbidden. */
function entriesOf(corrections: unknown, normalize: (word: string) => string): string[] {
  return Object.entries(tableAt(corrections) ?? {}).map((pair) => {
    const [wrong, right] = pair.map((word) => normalize(String(word)));
    return right === wrong ? wrong : right === '' ? `!${wrong}` : `${wrong}->${right}`;
  });
}

/** Reads `[default]`, or the same keys in a `[type.NAME]`. */
function readChecks(source: Source, settings: Table | undefined): void {
  const patternsFor = (subject: PatternSyntax['subject']) => (value: unknown) => {
    for (const pattern of stringsOf(value)) source.addPattern(pattern, { language: 'rust', subject });
  };
  source.read(settings, {
    // Words match in any case there, and identifiers exactly.
    'extend-words': (value) => source.addEntries(entriesOf(value, (word) => word.toLowerCase())),
    'extend-identifiers': (value) => source.addEntries(entriesOf(value, String)),
    locale: (tag) => source.addLanguages([String(tag)]),
    'extend-ignore-re': patternsFor('file'),
    'extend-ignore-words-re': patternsFor('word'),
    'extend-ignore-identifiers-re': patternsFor('identifier'),
  });
}

function readType(source: Source, name: string, settings: Table): void {
  const { 'extend-glob': globs, 'check-file': isChecked, ...rest } = settings;
  const files = [globOfType(name), ...globsOf(globs)];
  if (stringsOf(globs).length === 0) source.leave(`any files of the type ${name} other than ${files[0]}`);
  if (isChecked === false) source.exclude(files);
  else readChecks(source.forFiles(files), rest);
}

export function readTypos(source: Source, settings: Table | undefined): void {
  source.read(settings, {
    files: (value) => source.read(tableAt(value), { 'extend-exclude': (globs) => source.exclude(globsOf(globs)) }),
    default: (value) => readChecks(source, tableAt(value)),
    type: (value) => {
      for (const [name, type] of Object.entries(tableAt(value) ?? {})) readType(source, name, tableAt(type) ?? {});
    },
  });
}
