import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../src/core/text/encodings/decoded-file.ts';
import { UnreadableDocument } from '../src/documents/document.ts';
import { openDocument } from '../src/documents/open.ts';
import { docx, epub, odt, wordParagraph, wordRun, zipOf } from './support/documents.ts';
import { folderWith, git, repositoryWith, SIC, sic, start, writeFiles } from './support/programs.ts';

const open = (kind, bytes) => openDocument(kind, bytes, { size: 1e7 });
const partOf = (bytes, name = 'word/document.xml') => strFromU8(unzipSync(bytes)[name]);
const check = (files, ...args) => sic(['check', ...args], { cwd: folderWith(files) });
const wordsIn = (bytes) => check({ 'a.docx': bytes }, 'a.docx', '--format', 'words').stdout.split('\n').slice(0, -1);

const SENTENCE = 'We will recieve the cargo.';
const ESSAY = docx(wordParagraph('A title') + wordParagraph(SENTENCE));
const REPORT = `a.docx:2:9: "recieve" should be "receive" (in "${SENTENCE}")\n`;
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae10000', 'hex');
const field = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const box = (text) => `<w:txbxContent>${wordParagraph(text)}</w:txbxContent>`;
const BOXED = `<w:p>${wordRun('an')}<w:r><mc:AlternateContent><mc:Choice>${box('teh box')}</mc:Choice><mc:Fallback>${box('teh box')}</mc:Fallback></mc:AlternateContent></w:r>${wordRun('chor')}</w:p>`;

describe('the text', () => {
  test.each([
    ['runs', `<w:p>${wordRun('jo')}<w:proofErr/>${wordRun('in&#173;ed &amp;', '<w:b/>')}</w:p>`, 'joined &\n'],
    ['changes', `<w:p><w:moveFrom>${wordRun('old')}</w:moveFrom><w:ins>${wordRun('new')}</w:ins></w:p>`, 'new\n'],
    [
      'a field',
      `<w:p>${field('begin')}${wordRun('REF')}${field('separate')}${wordRun('shown')}${field('end')}</w:p>`,
      'shown\n',
    ],
    ['a break', `<w:p>${wordRun('a')}<w:r><w:br/></w:r>${wordRun('b')}</w:p>`, 'a\tb\n'],
    [
      'a raised mark',
      `<w:p>${wordRun('word')}${wordRun('a', '<w:vertAlign w:val="superscript"/>')}</w:p>`,
      'word\u200aa\n',
    ],
    ['a text box', BOXED, 'anchor\nteh box\n'],
    ['CDATA and comments', wordParagraph('a<!-- > -->b<![CDATA[<c]]>d'), 'ab<cd\n'],
  ])('of a .docx with %s', async (_, body, text) => {
    expect((await open('docx', docx(body))).text).toBe(text);
  });

  test.each(['Source_20_Text', 'Source_Text', 'code-block'])('of an .odt is code in the style %s', async (name) => {
    const styles = `<styles><style:style xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" style:name="${name}" style:family="text"/></styles>`;
    const body = `<text:p>a <text:span text:style-name="${name}">bc</text:span></text:p>`;
    expect((await open('odt', odt(body, { 'styles.xml': styles }))).document.code).toEqual([{ start: 2, end: 4 }]);
  });

  test('of an .odt collapses white space, and puts notes last', async () => {
    const note = '<text:note><text:note-citation>i</text:note-citation><text:p>note</text:p></text:note>';
    const body = `<text:p>\n a${note} <text:span> b</text:span><text:s/><text:date>x</text:date></text:p><text:h>c</text:h>`;
    expect((await open('odt', odt(body))).text).toBe('a b \t\nc\nnote\n');
  });

  test('of an EPUB follows the spine, and bears with HTML', async () => {
    const chapters = [
      '<html><head><title>no</title></head><body><h1>One</h1><p><b>c</b>af&eacute; & <del>no</del>tea<br>more</p></body></html>',
      '<!DOCTYPE html SYSTEM "x.dtd"><html><body><ul><li>Two\n lines</li><li>&#x54;hree</li></ul></body></html>',
    ];
    expect((await open('epub', epub(chapters))).text).toBe('One\ncafé & tea\tmore\nTwo lines\nThree\n');
  });

  test('does not run on from one paragraph to the next', () => {
    expect(
      wordsIn(docx(wordParagraph('This is what we saw in the') + wordParagraph('the end of it was near.'))),
    ).toEqual([]);
    const body = wordParagraph('This is what we saw in the') + wordParagraph('the end of the the day was near.');
    expect(check({ 'a.docx': docx(body) }, 'a.docx').stdout).toMatch(/^a.docx:2:16: "the" is repeated[^\n]*\n$/);
  });
});

describe('marks', () => {
  const ENGLISH = 'They said that we would recieve all of the letters when the winter was over.';
  const GERMAN = '<w:lang w:val="de-DE"/>';

  test('a language is inherited from styles, even in a circle', () => {
    const styles = `<w:style w:styleId="A"><w:basedOn w:val="B"/></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/><w:rPr>${GERMAN}</w:rPr></w:style>`;
    const marked = `<w:p><w:pPr><w:pStyle w:val="A"/></w:pPr>${wordRun('definately')}</w:p>`;
    expect(wordsIn(docx(wordParagraph(ENGLISH) + marked, { styles }))).toEqual(['recieve']);
  });

  test('clear English overrules the default language, and one that every run has', () => {
    const styles = `<w:docDefaults><w:rPr>${GERMAN}</w:rPr></w:docDefaults>`;
    const filler = wordParagraph('It was a long time before the ship came home again.', '<w:lang w:val="en-GB"/>');
    expect(wordsIn(docx(wordParagraph(ENGLISH) + filler.repeat(5), { styles }))).toEqual(['recieve']);
    expect(wordsIn(docx(wordParagraph(ENGLISH, GERMAN).repeat(3)))).toEqual(['recieve']);
    expect(wordsIn(docx(wordParagraph('Die Adresse ist nicht mehr auf dem Brief zu lesen.'), { styles }))).toEqual([]);
  });

  test('what is not to be proofed is not fixed', () => {
    const bytes = docx(wordParagraph('Some words stand here.') + wordParagraph(SENTENCE, '<w:noProof/>'));
    const cwd = folderWith({ 'a.docx': bytes });
    sic(['check', '--fix', 'a.docx'], { cwd });
    expect(readFileSync(join(cwd, 'a.docx'))).toEqual(bytes);
  });
});

describe('an edit', () => {
  test('keeps each letter in its run, and the other parts as they were packed', async () => {
    const body = (middle) => `<w:p>${wordRun('rec')}${wordRun(middle, '<w:b/>')}${wordRun('ve')}</w:p>`;
    const before = docx(body('ie'));
    const after = Buffer.from((await open('docx', before)).edit([{ start: 0, end: 7, replacement: 'receive' }]));
    expect(partOf(after)).toBe(partOf(docx(body('ei'))));
    const others = before.indexOf('word/document.xml', before.indexOf('word/styles.xml')) - 30;
    expect(after.subarray(0, others)).toEqual(before.subarray(0, others));
  });

  test('reaches both forms of a text box', async () => {
    const after = (await open('docx', docx(BOXED))).edit([{ start: 7, end: 10, replacement: 'the' }]);
    expect(partOf(after)).toBe(partOf(docx(BOXED.replaceAll('teh', 'the'))));
  });

  test('keeps a space that it leaves at the edge of a run', async () => {
    const file = await open('docx', docx('<w:p><w:r><w:t>a</w:t></w:r><w:r><w:t>lot</w:t></w:r></w:p>'));
    expect(partOf(file.edit([{ start: 0, end: 4, replacement: 'a lot' }]))).toContain(
      '<w:t xml:space="preserve"> lot<',
    );
  });

  test('leaves the mimetype of an .odt first and stored', async () => {
    const after = (await open('odt', odt('<text:p>teh</text:p>'))).edit([{ start: 0, end: 3, replacement: 'the' }]);
    expect(Buffer.from(after).toString('latin1', 30, 77)).toBe('mimetypeapplication/vnd.oasis.opendocument.text');
  });

  const letters = fc.string({ unit: fc.constantFrom(...'ab&<é'), minLength: 1, maxLength: 5 });
  const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const BUILDERS = {
    docx: (runs) => docx(`<w:p>${runs.map((run) => wordRun(escaped(run))).join('')}</w:p>`),
    odt: (runs) =>
      odt(
        `<text:p>${runs.map((run) => `<text:span>${escaped(run).replace(/^ /, '<text:s/>')}</text:span>`).join('')}</text:p>`,
      ),
  };

  test.each(['docx', 'odt'])('gives the expected text in a .%s, however the words are split', (kind) => {
    const words = fc.array(fc.tuple(letters, fc.option(letters, { freq: 2 })), { minLength: 1, maxLength: 6 });
    return fc.assert(
      fc.asyncProperty(words, fc.integer({ min: 1, max: 9 }), async (pairs, width) => {
        const text = pairs.map(([word]) => word).join(' ');
        const edits = [...text.matchAll(/\S+/g)].flatMap(({ 0: word, index }, i) =>
          pairs[i][1] === null ? [] : { start: index, end: index + word.length, replacement: pairs[i][1] },
        );
        const file = await open(kind, BUILDERS[kind](text.match(new RegExp(`.{1,${width}}`, 'g'))));
        expect((await open(kind, file.edit(edits))).text).toBe(`${applyEdits(text, edits)}\n`);
      }),
    );
  });
});

describe('a document that cannot be read', () => {
  const entities = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
  const bomb = docx(wordParagraph('a'), { 'word/document.xml': new Uint8Array(70 << 20) });
  /** The same, with another size for its last part in its directory. */
  const claiming = (size) => {
    const bytes = Buffer.from(bomb);
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };

  test.each([
    ['a.docx', ESSAY.subarray(0, 500), 'cannot read', 'its end is missing'],
    ['a.docx', '', 'skipped', 'it is empty'],
    ['a.docx', docx('<w:p/>'), 'skipped', 'it has no text'],
    ['a.docx', SENTENCE, 'cannot read', 'it is not a .docx file'],
    ['a.docx', zipOf({ 'a.txt': 'a' }), 'cannot read', 'it is not a .docx file'],
    ['a.odt', ESSAY, 'cannot read', 'rename it to end in .docx'],
    ['a.pdf', '{\\rtf1 a}', 'cannot read', 'rename it to end in .rtf'],
    ['a.docx', docx('<w:p>'), 'cannot read', 'not well-formed'],
    ['a.docx', docx('<w:p>'.repeat(1e5)), 'cannot read', 'nests more than'],
    ['a.docx', COMPOUND_FILE, 'skipped', 'older Office format'],
    ['a.doc', COMPOUND_FILE, 'skipped', 'save it as .docx'],
    ['a.pages', zipOf({ a: 'a' }), 'skipped', 'save it as .docx'],
    ['a.docx', Buffer.concat([COMPOUND_FILE, Buffer.from('EncryptedPackage', 'utf16le')]), 'skipped', 'encrypted'],
    ['a.odt', odt('', { 'META-INF/manifest.xml': '<m><encryption-data/></m>' }), 'skipped', 'encrypted'],
    [
      'a.epub',
      epub(['x'], { 'META-INF/encryption.xml': '<CipherReference URI="book/part%200.html"/>' }),
      'skipped',
      'DRM',
    ],
    [
      'a.docx',
      docx(wordParagraph('&e12;'), { prolog: `<!DOCTYPE a [<!ENTITY e0 "a">${entities}]>` }),
      'cannot read',
      'entities',
    ],
    ['a.epub', epub(['<!DOCTYPE a [<!ENTITY e SYSTEM "outside.txt">]><p>&e;</p>']), 'cannot read', 'entities'],
    [
      'a.docx',
      docx('', {
        '_rels/.rels': '<Relationship Type="officeDocument" Target="../outside.txt"/>',
        'outside.txt.bak': '',
      }),
      'cannot read',
      'is missing',
    ],
    ['a.docx', bomb, 'skipped', 'unpacks to more than'],
    ['a.docx', claiming(4e9), 'skipped', 'unpacks to more than'],
    ['a.docx', claiming(1000), 'cannot read', 'does not unpack'],
  ])('%s gets one line (%#)', (name, bytes, verb, cause) => {
    const cwd = folderWith({ [name]: bytes, 'outside.txt': SENTENCE, 'fine.txt': 'fine' });
    const options = { cwd, env: { NODE_OPTIONS: '--max-old-space-size=64' } };
    const { status, stdout, stderr } = sic(['check', '-q', name], options);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(new RegExp(`^sic: ${verb} ${name}: [^\n]*${cause}[^\n]*\n$`));
    expect(sic(['check', name, 'fine.txt'], options).status).toBe(verb === 'skipped' ? 0 : 2);
  });

  test('a changed byte is either noticed or harmless', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(ESSAY.length - 1), fc.nat(255), async (at, byte) => {
        const result = await open('docx', Uint8Array.from(ESSAY).with(at, byte)).catch((error) => error);
        if (!(result instanceof UnreadableDocument)) expect(result.text).toBe(`A title\n${SENTENCE}\n`);
      }),
    ));
});

describe('check', () => {
  const files = { 'a.docx': ESSAY, 'b.txt': 'fine' };
  const LEFT_OUT = 'Left out 1 document; --documents checks it.';

  test('reads a named document at the level for writers', () => {
    expect(check(files, 'a.docx')).toMatchObject({
      status: 1,
      stdout: REPORT,
      stderr: expect.stringContaining('--fix FILE'),
    });
    expect(wordsIn(docx(wordParagraph('We met on wednesday.')))).toEqual(['wednesday']);
  });

  test.each([[[]], [['--files-from', 'list']], [['--staged']], [['--since', 'HEAD']]])(
    'with %j reads documents only when asked',
    (args) => {
      const cwd = repositoryWith({ list: 'a.docx\nb.txt\n' });
      git(cwd, 'commit', '--allow-empty', '-m', 'Start');
      writeFiles(cwd, files);
      git(cwd, 'add', '.');
      expect(sic(['check', ...args], { cwd })).toMatchObject({ status: 0, stderr: expect.stringContaining(LEFT_OUT) });
      expect(sic(['check', '--documents', ...args], { cwd }).stdout).toBe(REPORT);
      writeFiles(cwd, { 'sic.toml': 'documents = true' });
      expect(sic(['check', ...args], { cwd }).stdout).toBe(REPORT);
    },
  );

  test.each(['pretty', 'github', 'gitlab', 'sarif', 'json'])('shows the words around a finding in %s', (format) => {
    const { stdout } = check(files, 'a.docx', '--format', format);
    expect(stdout).toContain(SENTENCE);
    expect(stdout).not.toContain('artifactChanges');
  });

  test('says why each named path is not checked, unless it is excluded', () => {
    const others = { 'a.png': '\0', 'yarn.lock': 'a', 'c.min.js': 'a', 'empty/x.lock': '', 'text.doc': 'fine' };
    const names = ['a.png', 'yarn.lock', 'c.min.js', 'empty', 'text.doc'];
    expect(check(others, '-q', ...names, '--exclude', '*.js')).toMatchObject({
      status: 0,
      stderr:
        'sic: skipped yarn.lock: a lock file\nsic: skipped empty: no files to check\nsic: skipped a.png: binary\n',
    });
    expect(check(others, '-q').stderr).toBe('');
  });

  test.each([[['--fix']], [['--fix', '--staged']], [['--interactive']]])('%j edits a document', (args) => {
    const cwd = repositoryWith(files);
    git(cwd, 'add', '.');
    expect(sic(['check', ...args, 'a.docx'], { cwd, input: '1\n' }).status).toBe(0);
    expect(partOf(readFileSync(join(cwd, 'a.docx')))).toBe(partOf(ESSAY).replace('recieve', 'receive'));
  });

  test('--dry-run prints a patch that applies, and tells its fixes', () => {
    const cwd = repositoryWith(files);
    const { stdout, stderr } = sic(['check', '--dry-run', 'a.docx'], { cwd });
    expect(stderr).toContain('a.docx:2: "recieve" should be "receive"');
    expect(readFileSync(join(cwd, 'a.docx'))).toEqual(ESSAY);
    writeFiles(cwd, { patch: stdout });
    git(cwd, 'apply', 'patch');
    expect(partOf(readFileSync(join(cwd, 'a.docx')))).toContain('receive');
  });

  test('--fix reports what it cannot edit', () => {
    const { status, stdout, stderr } = check({ 'a.epub': epub([`<p>${SENTENCE}</p>`]) }, '--fix', 'a.epub');
    expect([status, stdout]).toEqual([1, REPORT.replace('docx:2', 'epub:1')]);
    expect(stderr).toContain('left a.epub as it is');
    expect(stderr).not.toContain('--fix');
  });

  test('--watch checks a document again', async () => {
    const cwd = folderWith({ 'a.docx': docx(wordParagraph('Fine')) });
    const { until } = start(SIC, ['check', '--watch', 'a.docx'], { cwd });
    await until('Watching', 'stderr');
    writeFiles(cwd, files);
    await expect(until(REPORT)).resolves.toBeUndefined();
  });
});

test('dict accept reads a document, and dict prune keeps its words', () => {
  const cwd = repositoryWith({ 'a.docx': docx(wordParagraph('The old quorbling was asleep.')) });
  expect(sic(['dict', 'accept', 'a.docx'], { cwd }).stdout).toBe('quorbling\n');
  expect(sic(['dict', 'prune'], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

test.each([[[]], [['correct']]])('the filter %j refuses a document', (command) => {
  const cwd = folderWith({ 'a.docx': ESSAY, 'b.doc': COMPOUND_FILE, 'c.doc': 'fine\n' });
  const { status, stdout, stderr } = sic([...command, 'a.docx', 'b.doc', 'c.doc'], { cwd });
  expect([status, stdout]).toEqual([2, 'fine\n']);
  expect(stderr).toMatch(/^sic: cannot filter a.docx: .*sic check.*\nsic: cannot filter b.doc: .*sic check.*\n$/);
});

test('a drop cap is part of its word, and a fix leaves it in its frame', () => {
  const cap = `<w:p><w:pPr><w:framePr w:dropCap="drop"/></w:pPr>${wordRun('R')}</w:p>`;
  const cwd = folderWith({ 'a.docx': docx(cap + wordParagraph('ecieve the cargo.') + wordParagraph('Then go.')) });
  expect(sic(['check', '--fix', 'a.docx'], { cwd }).status).toBe(0);
  expect(partOf(readFileSync(join(cwd, 'a.docx')))).toContain(cap + wordParagraph('eceive the cargo.'));
});

describe('a language that is not loaded', () => {
  // sic:disable
  const FRENCH = 'Le vaisseau est arrivé au port ce matin, et les marins ont déchargé toutes les marchandises.';
  const RUSSIAN = 'Корабль прибыл в порт сегодня утром.';
  const ENGLISH = wordParagraph('It was a long time before the ship came home again, and we were glad to see it.');
  const mark = (tag) => `<w:lang w:val="${tag}"/>`;
  const reason = (name, code) => `it is marked or written as ${name}, which is not loaded; give --lang ${code}\n`;

  test.each([
    [FRENCH, mark('fr-FR'), reason('French', 'fr')],
    [FRENCH, mark('en-US'), reason('French', 'fr')],
    [RUSSIAN, mark('ru-RU'), reason('Russian', 'ru')],
    [RUSSIAN, '', 'it is in a language that is not loaded; name that with --lang\n'],
  ])('is never passed in silence: %s %s', (text, format, why) => {
    const body = wordParagraph(text, format);
    expect(check({ 'a.docx': docx(body) }, 'a.docx')).toMatchObject({
      status: 2,
      stderr: `sic: skipped a.docx: ${why}`,
    });
    const mixed = check({ 'a.docx': docx(body + ENGLISH) }, 'a.docx');
    expect(mixed).toMatchObject({ status: 0, stderr: expect.stringContaining('sic: skipped part of a.docx: ') });
  });

  test('gets no warning in a short quotation', () => {
    const body = ENGLISH.repeat(20) + wordParagraph(FRENCH, mark('fr-FR'));
    expect(check({ 'a.docx': docx(body) }, 'a.docx').stderr).toBe('Found no typos in 1 file.\n');
  });

  test('from a template does not hide a typo that has few words around it', () => {
    const body = ['Smith et al. (2004), ibid., pp. 3; e.g. this/thsi. Yesterday(tomorow).', 'Helo, sooo.'];
    const all = [...body, 'It was a long time before the ship came home again, and we were glad to see it.'];
    expect(wordsIn(docx(all.map((line) => wordParagraph(line, mark('de-DE'))).join('')))).toContain('tomorow');
  });
});
