/** Bundles the programs into dist/bin and the library into dist/lib. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type InputOptions, type OutputOptions, type Plugin } from 'rolldown';
import { PACKAGE_ROOT } from '../src/workspace/bundled.ts';
import { licencesOf, packagesOf } from './licences.ts';

const DIST = join(PACKAGE_ROOT, 'dist');
const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

/**
 * What is behind an `import()` gets a file of its own, which a run reads only if it needs it. Rolldown keeps
 * `const`, where `var` would slow the hot loops.
 * Returns the paths of the modules that went in.
 */
async function bundleEntry(input: string, output: OutputOptions, options: InputOptions = {}): Promise<string[]> {
  const result = await build({
    cwd: PACKAGE_ROOT,
    input,
    preserveEntrySignatures: 'allow-extension',
    platform: 'node',
    external: Object.keys(manifest.dependencies ?? {}).map((name) => new RegExp(`^${name}(?:/|$)`)),
    // yargs mentions import.meta in a feature that we do not use.
    checks: { emptyImportMeta: false },
    // Lets a run load the parser of yargs without the rest, which takes longer to start than Node does.
    treeshake: { moduleSideEffects: [{ test: /yargs[\\/](?:helpers|lib|build)[\\/]/, sideEffects: false }] },
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    ...options,
    output: { comments: false, ...output },
  });
  return result.output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}

const ENTITIES = 'sic-entities.cjs';

/** The package takes milliseconds to load, and most texts have no entity. So it is a bundle of its own. */
const decodeEntitiesLazily: Plugin = {
  name: 'decode-entities-lazily',
  resolveId(id) {
    if (id === 'entities/decode') return '\0lazy-entities';
    return id === `./${ENTITIES}` ? { id, external: true } : undefined;
  },
  load(id) {
    if (id !== '\0lazy-entities') return undefined;
    return `let loaded; export const decodeHTMLStrict = (text) => (loaded ??= require('./${ENTITIES}')).decodeHTMLStrict(text);`;
  },
};

/** The programs ship as CommonJS, because starting Node's module loader takes longer than checking a page of text. */
async function bundlePrograms(): Promise<string[]> {
  // One character outside ASCII would make a whole file slower to read.
  const common = { dir: join(DIST, 'bin'), format: 'cjs', strict: true, charset: 'ascii' } as const;
  const entities = fileURLToPath(import.meta.resolve('entities/decode'));
  const modules = await bundleEntry(entities, { ...common, entryFileNames: ENTITIES });
  // Each by itself, so that it starts from one file: every further file costs a millisecond.
  for (const program of ['sic', 'philspel']) {
    const output = { ...common, entryFileNames: '[name]-program.cjs', chunkFileNames: `${program}-[name].cjs` };
    modules.push(...(await bundleEntry(`src/cli/${program}.ts`, output, { plugins: [decodeEntitiesLazily] })));
    await bundleEntry('src/cli/launcher.ts', { ...output, entryFileNames: `${program}.cjs` });
  }
  // It must see V8's flags as a program does.
  const env = { ...process.env, NODE_OPTIONS: '' };
  const args = ['--import', 'tsx', 'scripts/bytecode.ts', join(DIST, 'bin')];
  execFileSync(process.execPath, args, { cwd: PACKAGE_ROOT, env, stdio: 'inherit' });
  for (const program of Object.values<string>(manifest.bin)) chmodSync(join(PACKAGE_ROOT, program), 0o755);
  return modules;
}

/** The public types are all declared in these files, so no other declarations ship. */
const DECLARATIONS = ['index', 'browser', 'library/types'];

function writeDeclarations(): void {
  const types = join(DIST, 'types');
  const tsc = join(PACKAGE_ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const flags = [
    '--ignoreConfig',
    '--declaration',
    '--emitDeclarationOnly',
    '--noCheck',
    '--noResolve',
    '--rootDir',
    'src',
  ];
  const sources = DECLARATIONS.map((name) => `src/${name}.ts`);
  execFileSync(process.execPath, [tsc, ...flags, '--outDir', types, ...sources], {
    cwd: PACKAGE_ROOT,
    stdio: 'inherit',
  });
  for (const name of DECLARATIONS) {
    const text = readFileSync(join(types, `${name}.d.ts`), 'utf8');
    writeFileSync(join(DIST, 'lib', `${basename(name)}.d.ts`), text.replaceAll('./library/types.ts', './types.js'));
  }
  rmSync(types, { recursive: true });
}

/** A user's CommonJS bundle has no `import.meta.url`. Only Node's own modules are required, so any path will do. */
const requireWithoutUrl: Plugin = {
  name: 'require-without-url',
  renderChunk: (code) => code.replaceAll('createRequire(import.meta.url)', 'createRequire(process.execPath)'),
};

/** Without `strict`, the entry would also export all that it shares with the files that are loaded later. */
const NODE: InputOptions = { preserveEntrySignatures: 'strict', plugins: [requireWithoutUrl] };

/** Only `--encoding` and Hunspell reach iconv-lite, so no import of it is left in the result. */
const BROWSER: InputOptions = { platform: 'browser', external: ['iconv-lite'] };

async function bundleLibrary(): Promise<string[]> {
  const dir = join(DIST, 'lib');
  const modules = [
    ...(await bundleEntry('src/index.ts', { dir, chunkFileNames: '[name].js' }, NODE)),
    ...(await bundleEntry('src/browser.ts', { dir, chunkFileNames: 'browser-[name].js' }, BROWSER)),
  ];
  writeDeclarations();
  return modules;
}

/**
 * PDF.js drops the glyphs that it takes for white space or invisible marks, and has no option to keep them. Among them
 * are the soft hyphen at a line's end, and the codes of `ff`, `fi` and `fl` in TeX's bitmap fonts. This narrows its test.
 */
const keepPrintedGlyphs: Plugin = {
  name: 'keep-printed-glyphs',
  transform(code, id) {
    if (!id.endsWith('pdfjs.mjs')) return undefined;
    const test = String.raw`"^(\\s)|(\\p{Mn})|(\\p{Cf})$"`;
    if (!code.includes(test)) throw new Error('PDF.js has changed how it sorts glyphs. Update keepPrintedGlyphs.');
    return code.replace(test, () => String.raw`"^(?![\\v\\f\\r]$)(\\s)|(\\p{Mn})|(?!\\xad)(\\p{Cf})$"`);
  },
};

/** The thread that reads a PDF is bundled once, for the programs and the library to share. */
function bundlePdfWorker(): Promise<string[]> {
  return bundleEntry(
    'src/documents/pdf/worker.ts',
    { dir: join(DIST, 'pdf'), minify: true },
    { plugins: [keepPrintedGlyphs] },
  );
}

export async function bundle(): Promise<void> {
  for (const folder of ['bin', 'lib', 'pdf']) rmSync(join(DIST, folder), { recursive: true, force: true });
  const modules = [...(await bundlePrograms()), ...(await bundleLibrary()), ...(await bundlePdfWorker())];
  // unpdf holds a copy of PDF.js, but not its licence.
  const apache = readFileSync(join(PACKAGE_ROOT, 'src', 'documents', 'pdf', 'LICENSE-PDFJS'), 'utf8');
  const pdfjs = `== PDF.js, in unpdf ==\n\nCopyright Mozilla Foundation\n${apache}`;
  writeFileSync(join(DIST, 'LICENSES.txt'), `${licencesOf(packagesOf(modules))}\n${pdfjs}`);
}
