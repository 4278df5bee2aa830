/** Compiles the AssemblyScript in assembly/, each file into a module of src/ that holds its code as text. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { STATIC_AT } from '../src/core/rules/unknown-words/wasm/layout.ts';
import { PACKAGE_ROOT } from '../src/workspace/bundled.ts';
import { compilePattern } from './pattern-compiler.ts';

/** For each source, the folder that gets its module. */
const MODULES: Readonly<Record<string, string>> = {
  scan: 'src/core/text',
  'words/words': 'src/core/rules/unknown-words/wasm',
  needles: 'src/core/text/needles',
  source: 'src/core/syntax/code',
  'rst/rst': 'src/core/syntax/formats/rst',
  weave: 'src/core/filters',
  'suggest/finder': 'src/core/suggest/wasm',
};

/** `--debug` only keeps the names of the functions, for profiles. */
const FLAGS = '-O3 --debug --noAssert --runtime stub --use abort= --enable simd --importMemory --noExportMemory'.split(
  ' ',
);

/** By default, a module's data lie at the start of its memory. */
const flagsFor = (entry: string): string[] =>
  entry === 'words/words' ? [...FLAGS, '--memoryBase', `${STATIC_AT}`] : FLAGS;

const read = (path: string): string => readFileSync(join(PACKAGE_ROOT, path), 'utf8').replaceAll('\r\n', '\n');

/** These files are run, and stand for their values. */
const VALUES = /\/(?:constants|patterns)\.ts$/;
/** What the compiler is given for a file that only TypeScript can run. */
const STAND_INS: Readonly<Record<string, string>> = {
  'src/core/syntax/portable-text.ts': "export { PortableText } from '../../../assembly/rst/text';\n",
};

/** An object of numbers becomes a namespace, and an array its address. A pattern is compiled to an array. */
function declarationOf([name, value]: [string, unknown]): string {
  if (value instanceof RegExp) return declarationOf([name, compilePattern(value)]);
  if (value instanceof Int32Array) return `export const ${name} = <i32>memory.data<i32>([${value}]);\n`;
  if (typeof value !== 'object' || value === null) return `export const ${name} = ${value};\n`;
  return `export namespace ${name} {\n${Object.entries(value).map(declarationOf).join('')}}\n`;
}

/** Portable TypeScript differs from AssemblyScript only in these names. */
function asAssemblyScript(source: string): string {
  return source
    .replace(/: (?:number|RegExp)\b/g, ': i32')
    .replace(/\bMath\.(min|max)\(/g, '$1(')
    .replace(/^import (?:type )?([^;]+)\.ts';/gm, "import $1';");
}

async function sourceOf(path: string): Promise<string> {
  if (!VALUES.test(path))
    return STAND_INS[path] ?? (path.startsWith('src/') ? asAssemblyScript(read(path)) : read(path));
  const values = Object.entries(await import(pathToFileURL(join(PACKAGE_ROOT, path)).href));
  // Loaders differ in the order of a module's exports.
  return values.map(declarationOf).sort().join('');
}

/** The text of a source and of all that it imports, by path. */
async function sourcesOf(path: string, sources = new Map<string, string>()): Promise<Map<string, string>> {
  if (sources.has(path)) return sources;
  const source = await sourceOf(path);
  sources.set(path, source);
  for (const [, imported] of source.matchAll(/ from '(.+)';/g))
    await sourcesOf(posix.join(posix.dirname(path), `${imported}.ts`), sources);
  return sources;
}

interface Compiler {
  main(
    args: readonly string[],
    options: { readFile(path: string): string | null; writeFile(path: string, contents: Uint8Array): void },
  ): Promise<{ error: Error | null; stderr: object }>;
}

/** The package's own declarations would add its globals to the whole project, so the type checker is not shown them. */
async function load<T>(name: string): Promise<T> {
  return (await import(`assemblyscript/${name}`)).default;
}

async function compile(
  source: string,
  sources: ReadonlyMap<string, string>,
  flags: readonly string[],
): Promise<string> {
  const asc = await load<Compiler>('asc');
  const binaryen = await load<{ setAlwaysInlineMaxSize(size: number): void }>('binaryen');
  // The loops call small functions, which V8 would not inline.
  binaryen.setAlwaysInlineMaxSize(200);
  let base64 = '';
  const { error, stderr } = await asc.main([source, '--baseDir', PACKAGE_ROOT, '--outFile', 'out.wasm', ...flags], {
    readFile: (path) => sources.get(posix.normalize(path)) ?? null,
    writeFile(_path, contents) {
      base64 = Buffer.from(contents).toString('base64');
    },
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);
  return base64;
}

/** The compiler takes seconds to load, so a module whose first line has the digest of its sources is kept as it is. */
export async function compiledModules(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const [entry, folder] of Object.entries(MODULES)) {
    const name = basename(entry);
    const source = `assembly/${entry}.ts`;
    const path = `${folder}/${name}-code.ts`;
    const sources = await sourcesOf(source);
    const digest = createHash('sha256').update([...sources.values(), ...flagsFor(entry)].join('\0'));
    const heading = `// \`npm run format\` makes this from ${source} (${digest.digest('hex').slice(0, 32)}).\n`;
    files[path] =
      existsSync(join(PACKAGE_ROOT, path)) && read(path).startsWith(heading)
        ? read(path)
        : `${heading}export const ${name.toUpperCase()}_CODE: string =\n  '${await compile(source, sources, flagsFor(entry))}';\n`;
  }
  return files;
}
