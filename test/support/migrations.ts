/** Settings of other checkers. Each has lines that the checker accepts with them, and words that it still reports. */
const json = JSON.stringify;

export const MIGRATIONS = [
  {
    name: 'case, accents and marks in the words of cspell',
    files: {
      'cspell.json': json({
        words: ['Recieve', 'Zörvane', 'abc-wierd', '*wrld*', 'simply'],
        flagWords: ['simply', 'untill'],
        ignoreWords: ['Untill'],
        language: 'en',
        dictionaries: ['ours'],
        dictionaryDefinitions: [{ name: 'ours', path: 'lists/ours.dict' }],
        ignorePaths: ['lists', '*.@(gen|out)', 'app/[id]', '+([0-9]).txt'],
      }),
      'lists/ours.dict': '# Ours\n*adress*\n~acheive\nBeleive\n!hello\n',
      'a.gen': 'occured',
      '12.txt': 'occured',
      'app/[id]/a.txt': 'occured',
    },
    accepted: 'recieve RECIEVE zorvane abc-wierd wrld untill adress acheive beleive color',
    reported: 'colour hello simply wierd',
  },
  {
    name: 'the patterns, imports and overrides of cspell',
    files: {
      'cspell.json': json({
        import: ['./conf/base.json'],
        ignoreRegExpList: ['base64', 'HREF', 'Urls', 'ticket', '/^end:[\\s\\S]*?$/', '/stop:[\\s\\S]*?$/', 'Occured'],
        overrides: [
          { filename: '*.txt', words: ['acheive'] },
          { filename: '*.md', words: ['beleive'] },
          { filename: 'off/**', enabled: false },
        ],
      }),
      'conf/base.json': json({ words: ['wierd'], patterns: [{ name: 'Ticket', pattern: ['/T-\\w+/'] }] }),
      'off/a.txt': 'recieve',
    },
    accepted: `${'recieve+'.repeat(6)} href="adress" T-untill wierd acheive occured\nstop:\nwrld\nwrld`,
    reported: 'beleive seperate',
  },
  {
    name: 'codespell',
    files: {
      '.codespellrc': [
        '[codespell]',
        'skip = ./docs/*.md,*/gen/*,./lib*.txt,{x}.txt,*.list,text*(1).txt',
        'ignore-words-list = recieve',
        'ignore-words = words.list',
        'exclude-file = lines.list',
        String.raw`ignore-regex = \Aid: \w+ \w+|(?P<q>%%).*(?P=q)|x{,2}untill\b`,
      ].join('\n'),
      'words.list': 'wierd\n',
      'lines.list': 'A (line) that occured\n',
      ...Object.fromEntries(
        ['docs/a/b.md', 'a/gen/b/c.txt', 'lib/a/b.txt', '{x}.txt', 'text (1).txt'].map((path) => [path, 'adress']),
      ),
    },
    accepted: 'Recieve WIERD % adress % untill\nid: José acheive\nA (line) that occured',
    reported: 'acheive occured',
  },
  {
    name: 'typos',
    files: {
      '_typos.toml': String.raw`
        [default]
        extend-ignore-re = [
          '(?s)(#|//)\s*spellchecker:off.*?\n\s*(#|//)\s*spellchecker:on',
          '(?Rm)^.*# skip$', '\pL+: untill', '\p{Latin} \x{61}cheive', '[[:upper:]]\-wierd', '(?x) a \# beleive # why', 'wrold\s*\z',
        ]
        extend-ignore-words-re = ['^[sS]eper']
        extend-ignore-identifiers-re = ['^foo_', '.*Unc.*']
        extend-identifiers = { my_occured = 'my_occured' }
        extend-words = { Recieve = 'Recieve' }
        [type.txt]
        extend-words = { becuase = 'becuase' }
        [type.made]
        extend-glob = ['*.gen', '(text|a).txt']
        check-file = false`,
      'a.gen': 'adress',
    },
    accepted:
      '# spellchecker:off\nadress\n# spellchecker:on\nadress # skip\nsee: untill we acheive A-wierd a#beleive\n' +
      'mySeperate foo_adress adressUnc my_occured RECIEVE becuase wrold',
    reported: 'adress occured untill',
  },
].map(({ name, files, accepted, reported }) => ({
  name,
  files: { ...files, 'text.txt': `${reported}\n${accepted}\n` },
  reported: reported.split(' '),
}));
