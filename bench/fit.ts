/**
 * Fits the weights of src/core/rules/spelling/weights.ts by logistic regression, and prints them. The unknown words of real trees
 * are the examples of words of their own. The typos are planted in the same files.
 */
import { knownMisspellings } from '../dictionaries/misspellings.ts';
import { seededRandom } from '../dictionaries/respellings.ts';
import { Vocabulary } from '../src/core/dictionary/vocabulary.ts';
import type { Features } from '../src/core/rules/spelling/features.ts';
import { type Classification, TypoModel } from '../src/core/rules/spelling/typo-model.ts';
import { WEIGHTS } from '../src/core/rules/spelling/weights.ts';
import { UnknownWords } from '../src/core/rules/unknown-words/unknown-words.ts';
import { KEY_ROWS } from '../src/core/suggest/slips.ts';
import { readFile } from '../src/core/syntax/file-types.ts';
import { followCase } from '../src/core/text/case.ts';
import { bundled } from '../src/workspace/bundled.ts';
import { openDictionary } from '../src/workspace/dictionaries/dictionaries.ts';
import { lazySuggester } from '../src/workspace/dictionaries/suggesters.ts';
import { percent, printTable } from './measure.ts';
import { pick, placesIn, planted, readTree, type TreeFile } from './trees.ts';

interface Example {
  readonly values: Float64Array;
  readonly isTypo: boolean;
  readonly isPlainlyWrong: boolean;
  /** How many reports it would make. */
  readonly reports: number;
  weight: number;
}

const NAMES = Object.keys(WEIGHTS) as (keyof Features)[];
const TYPOS_PER_TREE = 2500;
/** The share of real typos that lists of misspellings have. */
const LISTED_SHARE = 0.55;
/** How many typos there are taken to be for each other unknown word. This sets where the odds are even. */
const TYPO_RATE = 0.065;
const SURELY_TYPO = 2.5;
const random = seededRandom(1);

function exampleOf(
  { features, occurrences, isPlainlyWrong }: Classification,
  isTypo: boolean,
  isListed = true,
): Example {
  const all: Features = Object.assign({}, ...features);
  const values = Float64Array.from(NAMES, (name) =>
    !isListed && /^listed|^ambiguous/.test(name) ? 0 : Number(all[name] ?? 0),
  );
  return {
    values,
    isTypo,
    isPlainlyWrong,
    reports: occurrences.length,
    weight: isTypo ? 1 : Math.min(occurrences.length, 4),
  };
}

function slipOfTheHand(word: string): string {
  const at = 1 + Math.floor(random() * (word.length - 1));
  const row = KEY_ROWS.find((keys) => keys.includes(word[at])) ?? 'e';
  const neighbour = row[row.indexOf(word[at]) + (random() < 0.5 ? -1 : 1)] ?? 'e';
  const [head, letter, tail] = [word.slice(0, at), word[at], word.slice(at + 1)];
  const swapped = head + tail.slice(0, 1) + letter + tail.slice(1);
  const dropped = head + tail;
  return pick(
    [
      dropped,
      dropped,
      dropped,
      swapped,
      swapped,
      head + neighbour + tail,
      head + letter + pick([...word, neighbour], random) + tail,
    ],
    random,
  );
}

/** Newton's method, with a slight pull towards zero. */
function regress(examples: readonly Example[]): number[] {
  const weights = NAMES.map(() => 0);
  for (let round = 0; round < 14; round++) {
    const rows = weights.map((weight, i) => [...NAMES.map((_, j) => Number(i === j)), -weight]);
    for (const { values, isTypo, weight } of examples) {
      const chance = 1 / (1 + Math.exp(-logOddsOf(values, weights)));
      for (let i = 0; i < NAMES.length; i++) {
        if (values[i] === 0) continue;
        const scale = weight * values[i] * chance * (1 - chance);
        for (let j = 0; j < NAMES.length; j++) rows[i][j] += scale * values[j];
        rows[i][NAMES.length] += weight * values[i] * (Number(isTypo) - chance);
      }
    }
    for (const [i, pivot] of rows.entries()) {
      for (const row of rows) {
        const factor = row === pivot ? 0 : row[i] / pivot[i];
        for (let j = 0; j < row.length; j++) row[j] -= factor * pivot[j];
      }
    }
    for (const [i, row] of rows.entries()) weights[i] += row[NAMES.length] / row[i];
  }
  return weights;
}

function logOddsOf(values: Float64Array, weights: readonly number[]): number {
  return values.reduce((sum, value, i) => sum + value * weights[i], 0);
}

export async function fitWeights(trees: string[]): Promise<void> {
  const dictionary = await openDictionary({});
  const vocabulary = new Vocabulary(bundled('vocabulary'));
  const unknownWords = new UnknownWords(dictionary, vocabulary);
  const model = new TypoModel(bundled('english').hashSet('words'), vocabulary, lazySuggester(dictionary));
  const casesIn = ({ path, text }: TreeFile): { cases: Classification[]; words: number } => {
    const masked = readFile(text, path);
    const { unaccepted, words } = unknownWords.find(masked);
    return { cases: model.classify(masked, unaccepted, words, -Infinity), words };
  };
  const listed = new Map<string, string[]>();
  for (const { typed, meant } of knownMisspellings()) listed.set(meant[0], [...(listed.get(meant[0]) ?? []), typed]);

  const own: Example[] = [];
  const typos: Example[] = [];
  let allWords = 0;
  for (const files of trees.map(readTree)) {
    for (const file of files) {
      const { cases, words } = casesIn(file);
      allWords += words;
      own.push(...cases.map((found) => exampleOf(found, false)));
    }
    const hosts = files.filter(({ text }) => text.length > 200 && text.length < 40_000);
    for (const goal = typos.length + TYPOS_PER_TREE; typos.length < goal; ) {
      const file = pick(hosts, random);
      const place = pick(placesIn(file), random);
      if (!place || !unknownWords.spans.isKnown(place.word)) continue;
      // People mistype long words more than short ones, and a compiler finds most slips in code for them.
      if (random() > Math.min(1, ((place.word.length - 2) / 7) ** 1.5 || 0) * (place.setting === 'prose' ? 1 : 0.3))
        continue;
      const known = listed.get(place.word.toLowerCase());
      const isListed = known !== undefined && random() < LISTED_SHARE;
      const typo = followCase(
        place.word,
        known && (isListed || random() < 0.6) ? pick(known, random) : slipOfTheHand(place.word.toLowerCase()),
      );
      let text = planted(file.text, place, typo);
      // Some typos are made twice, or copied.
      for (let again = random() < 0.15; again; again = random() < 0.4)
        text = text.replace(new RegExp(`\\b${place.word}\\b`), typo);
      const isAt = ({ word }: { word: string }): boolean => word === typo;
      const found = casesIn({ path: file.path, text }).cases.find(({ occurrences }) => occurrences.some(isAt));
      if (found) typos.push(exampleOf(found, true, isListed));
    }
  }
  // A long listed misspelling in a real tree is nearly always a real typo, so it is no example of the opposite.
  const clean = own.filter(({ isPlainlyWrong }) => !isPlainlyWrong);
  const total = clean.reduce((sum, { weight }) => sum + weight, 0);
  for (const typo of typos) typo.weight = (TYPO_RATE * total) / typos.length;
  // The trees have unlisted typos too. The words that a first fit is sure of are left out of the second.
  const first = regress([...clean, ...typos]);
  const weights = regress([...clean.filter(({ values }) => logOddsOf(values, first) < SURELY_TYPO), ...typos]);

  console.log(NAMES.map((name, i) => `${name}: ${weights[i].toFixed(2)},`).join('\n'));
  const rows = [-2, -1, 0, 1, 2, 3, 4].map((floor) => {
    const reached = (examples: Example[]): Example[] =>
      examples.filter(({ values }) => logOddsOf(values, weights) >= floor);
    const rate = (examples: Example[]): string =>
      ((1e5 * reached(examples).reduce((sum, { reports }) => sum + reports, 0)) / allWords).toFixed(1);
    return [floor, percent(reached(typos).length, typos.length), rate(own), rate(clean)];
  });
  printTable(
    'At each threshold',
    ['log odds', 'typos found', 'reports per 100,000 words', 'without listed misspellings'],
    rows,
  );
}
