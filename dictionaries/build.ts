/** Compiles the bundled data into dist/data. The same sources always give the same bytes. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { licencesOf } from '../scripts/licences.ts';
import { LanguageModel } from '../src/core/context/language-model.ts';
import { compileWordList } from '../src/core/dictionary/compiled.ts';
import { Sections } from '../src/core/dictionary/sections.ts';
import { Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import { PACKAGE_ROOT } from '../src/workspace/bundled.ts';
import { englishList } from './english.ts';
import { compileForeign } from './foreign.ts';
import { compileGrammar } from './grammar.ts';
import { compileRivals } from './rivals.ts';
import { packagesRead } from './sources.ts';
import { compileSuggestions } from './suggestions.ts';
import { compileVocabulary } from './vocabulary.ts';

const OUTPUT = join(PACKAGE_ROOT, 'dist', 'data');
const STAMP = join(OUTPUT, 'sources.sha256');
const SOURCE_FOLDERS = [
  'assembly/patterns',
  'scripts',
  'dictionaries',
  'dictionaries/context',
  'dictionaries/words',
  'src/core/text',
  'src/core/text/encodings',
  'src/core/dictionary',
  'src/core/context',
  'src/core/suggest',
  'src/core/suggest/wasm',
  'src/core/rules/foreign',
  'src/core/rules/grammar',
];

function sourcesDigest(): string {
  const hash = createHash('sha256').update(readFileSync(join(PACKAGE_ROOT, 'package.json')));
  for (const folder of SOURCE_FOLDERS.map((name) => join(PACKAGE_ROOT, name))) {
    const files = readdirSync(folder).filter((name) => /\.(?:ts|txt|sicd)$/.test(name));
    for (const file of files.sort()) hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex');
}

/** Does nothing if the data was built from these same sources. */
export async function buildData(): Promise<void> {
  const digest = sourcesDigest();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest) return;
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(OUTPUT, { recursive: true });

  const english = englishList();
  writeFileSync(join(OUTPUT, 'english.sicd'), compileWordList(english));
  const suggestions = compileSuggestions(english);
  writeFileSync(join(OUTPUT, 'suggestions.sicd'), suggestions);
  const vocabulary = compileVocabulary(english);
  writeFileSync(join(OUTPUT, 'vocabulary.sicd'), vocabulary);
  writeFileSync(join(OUTPUT, 'foreign.sicd'), compileForeign(english, vocabulary));
  const context = readFileSync(join(import.meta.dirname, 'context', 'context.sicd'));
  writeFileSync(join(OUTPUT, 'context.sicd'), context);
  const model = new LanguageModel(new Sections(context, 'dictionaries/context/context.sicd'));
  writeFileSync(join(OUTPUT, 'rivals.sicd'), compileRivals(english, new Sections(suggestions, 'suggestions'), model));
  writeFileSync(
    join(OUTPUT, 'grammar.sicd'),
    compileGrammar(english, new Vocabulary(new Sections(vocabulary, 'vocabulary')), model),
  );

  const ofModel = readFileSync(join(import.meta.dirname, 'context', 'LICENSES.txt'), 'utf8');
  writeFileSync(join(OUTPUT, 'LICENSES.txt'), `${licencesOf(packagesRead)}\n${ofModel}`);
  writeFileSync(STAMP, digest);
}
