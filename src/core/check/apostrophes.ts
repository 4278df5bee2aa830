import { isProse, type MaskedText } from '../syntax/masked-text.ts';

/** Whether most of the apostrophes inside the words of a file's prose are curly. */
export function prefersCurly(masked: MaskedText): boolean {
  if (!masked.text.includes('’')) return false;
  let lead = 0;
  for (const { index, 0: apostrophe } of masked.text.matchAll(/['’](?<=[a-zA-Z].)(?=[a-zA-Z])/g)) {
    if (isProse(masked.regionAt(index))) lead += apostrophe === '’' ? 1 : -1;
  }
  return lead > 0;
}

export function curled(word: string): string {
  return word.replaceAll("'", '’');
}
