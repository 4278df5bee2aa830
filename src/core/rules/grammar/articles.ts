/** `a` or `an`, by the sound of the next word. */
import type { Phrase } from './phrase.ts';
import { TRAITS, type WordClasses } from './word-classes.ts';

export const ARTICLES: readonly string[] = ['a', 'an'];

/** Abbreviations that are always spelled out, and whose first letter sounds unlike it does in a word. */
export const INITIALISMS = {
  vowel: 'ffi ftp html http https lcd ldap llvm mbr mmu mtu nfs nmi rfc rgb rpc rsa sdk smtp ssh ssl svg xml',
  consonant: 'uart udp ui uid uri url usb utc utf uuid',
} as const;
const initialisms = new Set(Object.values(INITIALISMS).flatMap((list) => list.split(' ')));

/** After these, `a` is an article. After other words it may be a name, as in `the vector a equals b`. */
const BEFORE_ARTICLE =
  /^(?:is|are|was|be|not|as|has|have|with|without|for|from|in|into|of|on|to|by|at|such|just|only|also|it's|(?:return|create|use|get|take|make|add|contain|provide|need|require|raise|throw)s?|\w+ing)$/;
/** What a variable named `a` is often followed by. */
const AFTER_VARIABLE =
  /^(?:equals?|import|according|depending|element|elements|argument|operand|using|\w+ed|\w+[^su]s)$/;

export interface Verdict {
  readonly meant: string;
  readonly isCertain: boolean;
}

function expectsArticle(phrase: Phrase): boolean {
  return BEFORE_ARTICLE.test(phrase.at(-1)) || / it \w+s _ /.test(String(phrase));
}

/** For a phrase at `a` or `an`. Undefined if the article is right, or may be. */
export function judgeArticle(phrase: Phrase, classes: WordClasses): Verdict | undefined {
  const [article, written] = [phrase.at(0), phrase.written(1)];
  const next = written.toLowerCase();
  const traits = next === '' || phrase.written(0).endsWith('N') ? 0 : classes.traitsOf(next);
  if (!(traits & (article === 'a' ? TRAITS.vowel : TRAITS.consonant)) || next.length < 2) return undefined;
  if (traits & TRAITS.function && (phrase.at(1) !== '' || article === 'a')) return undefined;
  const isWord = /^.[a-z]{2,}(?:$|[A-Z])/.test(written);
  // `an FOO` may be spelled out, `an fd` is, and `a EUR` or `a one` starts with a consonant.
  if (!isWord && /^[fhlmnrsux]/.test(next) && !initialisms.has(next)) return undefined;
  if (article === 'a' && /^(?:eu|ew|one|once)/.test(next)) return undefined;
  const isListed = (traits & TRAITS.common) !== 0 || initialisms.has(next);
  const isCapital = phrase.written(0)[0] === 'A';
  if (isCapital && (phrase.written(-1) !== '' || (article === 'a' && !phrase.startsSentence(0)))) return undefined;
  if (article === 'an') {
    // It may be a slip for `and` or `any`, above all before a plural or a verb.
    const isArticle = isCapital || expectsArticle(phrase);
    return { meant: 'a', isCertain: isArticle && isListed && !(traits & (TRAITS.plural | TRAITS.ing)) };
  }
  const isArticle = isCapital || expectsArticle(phrase);
  const mayBeName = AFTER_VARIABLE.test(next) || / [b-hx-z] /.test(String(phrase));
  if (mayBeName && !(isArticle && next.endsWith('ed'))) return undefined;
  if (!isArticle && phrase.written(-1) === '' && /^[A-Z][a-z]+$/.test(written)) return undefined;
  if (!isArticle && (!isListed || next.length < 3)) return undefined;
  // `a information` should lose its article.
  const mayBeMass = /^(?:information|access|evidence|advice|equipment)$/.test(next);
  return { meant: 'an', isCertain: isArticle && isListed && !mayBeName && !mayBeMass };
}
