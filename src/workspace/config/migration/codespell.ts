/** Carries over the settings of codespell. */
import { posix } from 'node:path';
import type { Table } from '../config-file.ts';
import { itemsOf, type Source, withoutGroups } from './carried.ts';
import { literalPattern } from './patterns.ts';

/** One section of an INI file as Python reads it, where an indented line goes on with the value before and `%%` is `%`. */
export function iniSection(text: string, name: string): Table | undefined {
  const section = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${name}]`));
  const settings = section?.replace(/^\s*[#;].*\n?/gm, '').matchAll(/^([\w-]+)[ \t]*[=:](.*(?:\n[ \t]+.*)*)/gm);
  return (
    settings && Object.fromEntries(Array.from(settings, ([, key, value]) => [key, value.trim().replaceAll('%%', '%')]))
  );
}

/** In codespell's globs a star also matches slashes, and braces and backslashes are plain characters. */
function globOf(written: string): string {
  const glob = written.replace(/[\\{}]|^!/g, '\\$&').replace(/\*+/g, '*');
  // A path starts with `./` there, so any other glob without a slash can only match a name.
  if (!glob.includes('/') && !glob.startsWith('*')) return glob;
  return glob.replace(/\*(?!$)/g, (_, at: number) => {
    const endsName = glob[at + 1] === '/';
    if (at === 0) return endsName ? '**' : glob.slice(1, -1).search(/[*/]/) < 0 ? '*' : '**/*';
    if (glob[at - 1] === '/') return endsName ? '*/**' : '**/*';
    return endsName ? '*/**' : '{*,*/**/*}';
  });
}

export function readCodespell(source: Source, settings: Table | undefined): void {
  source.read(settings, {
    'ignore-words-list': (value) => source.addEntries(itemsOf(value)),
    'ignore-words': (value) => {
      for (const path of itemsOf(value)) {
        source.addWordFile(posix.normalize(path), `the word list ${path}`, (line) => [line]);
      }
    },
    // sic judges no word of a URL or a mail address.
    'uri-ignore-words-list': () => {},
    skip: (value) => source.exclude(itemsOf(value).map(globOf).map(withoutGroups)),
    'ignore-regex': (value) => source.addPattern(String(value), { language: 'python', subject: 'line' }),
    'ignore-multiline-regex': (value) => source.addPattern(String(value), { language: 'python', flags: 's' }),
    'exclude-file': (value) => {
      for (const path of itemsOf(value)) {
        if (!source.has(path)) source.leave(`the excluded lines of ${path}`);
        for (const line of source.has(path) ? source.text(path).split('\n') : []) {
          if (line.trim() === '') continue;
          source.addPattern(`^${literalPattern(line.trimEnd())}[ \\t]*$`, { language: 'javascript', subject: 'line' });
        }
      }
    },
  });
}
