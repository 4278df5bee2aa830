/**
 * The one decision on what may be changed. `--fix`, the review, `dict accept`, the summary and the language server all
 * read its answers, and none of them decides again.
 */

import { nameAround } from '../rules/code-names.ts';
import type { Match } from '../rules/rule.ts';
import type { MaskedText } from '../syntax/masked-text.ts';
import { sharing } from '../text/memo.ts';
import { isKeyword, mayBeKeyword } from './keywords.ts';
import { type Place, placesOf } from './place.ts';

/** Who may make an edit: `--fix`, `--fix-code`, or only a person who has looked at the place. */
export type Safety = 'prose' | 'code' | 'manual';
/** How far a run may go unattended. */
export type FixLevel = Exclude<Safety, 'manual'>;

/** The replacement for a word that is certainly wrong. */
export interface Fix {
  readonly text: string;
  readonly safety: Safety;
}

/** Whether the file's encoding has every character of a text. */
export type EncodingTest = (text: string) => boolean;

export function permits(level: FixLevel, safety: Safety): boolean {
  return safety === 'prose' || safety === level;
}

/** The text of a fix that a run at this level may apply. */
export function unattended(fix: Fix | undefined, level: FixLevel = 'code'): string | undefined {
  return fix && permits(level, fix.safety) ? fix.text : undefined;
}

/** Whether a replacement might make a name that the file has already, or a keyword, in whatever language it is. */
function mayClash({ name }: Place, text: string): boolean {
  const renamed = name && name.prefix + text + name.suffix;
  return renamed !== undefined && (name?.takenLower.has(renamed.toLowerCase()) || mayBeKeyword(renamed));
}

/** Why not even a person may have sic write this text at a place, or undefined if they may. */
export function refusalOf(place: Place, text: string, canEncode?: EncodingTest): string | undefined {
  const { holds, takesApostrophe, hasMarkup, name } = place;
  // Someone who types a backslash before a quote has dealt with it.
  const unescaped = text.replace(/\\['"`\\]/g, '');
  if (canEncode?.(text) === false) return "the file's encoding cannot hold it";
  if (hasMarkup) return 'the word has markup inside it';
  if (holds === 'identifier' && /[^\p{L}\p{M}\d_]/u.test(text)) return 'it cannot be part of an identifier';
  if (!takesApostrophe && unescaped.includes("'")) return 'its apostrophe would be taken for a quote';
  if (holds === 'string' && /["`\\]/.test(unescaped)) return 'it could end the string';
  if (/\*\/|-->/.test(text)) return 'it could end a comment';
  if (holds === 'text' || !name?.isDeclared) return undefined;
  const renamed = name.prefix + text + name.suffix;
  if (isKeyword(renamed)) return `${renamed} is a keyword`;
  return name.taken.has(renamed) ? `the file has the name ${renamed} already` : undefined;
}

/** Who may write this text at a place. `isSlip` says that the word there is a misspelling, and not one that was chosen. */
export function safetyOf(place: Place, text: string, isSlip: boolean, canEncode?: EncodingTest): Safety {
  if (place.isDelicate || refusalOf(place, text, canEncode) !== undefined) return 'manual';
  if (!place.isCode) return 'prose';
  // A slip for `list.length` is meant to become a name that the file has. Any other rename could merge two things.
  const mergesNames = mayClash(place, text) && !(isSlip && place.name?.isOnlyMember);
  // Not every literal or identifier can hold a letter outside ASCII.
  return mergesNames || !/^[a-zA-Z\d]*$/.test(text) ? 'manual' : 'code';
}

/** A match, with the replacement that is certain for it, if there is one. */
export interface Proposal {
  readonly match: Match;
  readonly text: string | undefined;
}

export interface PolicyOptions {
  readonly canEncode?: EncodingTest;
  /** The places must also serve to judge other replacements. */
  readonly places?: boolean;
}

/** One of each for each proposal. */
export interface Decisions {
  readonly places: readonly Place[];
  readonly fixes: readonly (Fix | undefined)[];
}

/**
 * The names that all the fixes together would break, though no one fix shows it: two names that become the same, a name
 * with two typos that becomes another, and a name that also stands where it is not reported, as in `%(name)s`.
 */
function brokenTogether(text: string, proposals: readonly Proposal[], places: readonly Place[]): Set<string> {
  const clashing = new Set<string>();
  const formerNames = new Map<string, string>();
  /** For each name, how many occurrences it has, and how many of them have a fix. */
  const [counts, fixed] = [new Map<string, number>(), new Map<string, number>()];
  for (let i = 0; i < proposals.length; ) {
    const { name } = places[i];
    const whole = nameAround(text, proposals[i].match);
    let [renamed, copied, fixes] = ['', whole.start, 0];
    do {
      const { match, text: replacement } = proposals[i];
      if (replacement === undefined) continue;
      renamed += text.slice(copied, match.start) + replacement;
      copied = match.end;
      fixes++;
    } while (++i < proposals.length && proposals[i].match.start < whole.end);
    const former = text.slice(whole.start, whole.end);
    if (fixes > 0) fixed.set(former, (fixed.get(former) ?? 0) + 1);
    if (!name || fixes === 0) continue;
    counts.set(former, name.count);
    renamed += text.slice(copied, whole.end);
    const other = formerNames.get(renamed) ?? former;
    formerNames.set(renamed, former);
    if (other !== former || (fixes > 1 && name.taken.has(renamed))) clashing.add(former).add(other);
  }
  for (const [name, count] of counts) if (count > (fixed.get(name) ?? 0)) clashing.add(name);
  return clashing;
}

/** Decides on each proposal. They are in order of position, and are for some of `all` the matches in the text. */
export function decide(
  masked: MaskedText,
  proposals: readonly Proposal[],
  all: readonly Match[],
  { canEncode, places: isOpenEnded }: PolicyOptions,
): Decisions {
  const places = placesOf(
    masked,
    proposals.map(({ match }) => match),
    all,
    isOpenEnded ? undefined : proposals.map(({ text }) => text),
  );
  const clashing = places.some(({ name }) => name) ? brokenTogether(masked.text, proposals, places) : undefined;
  const shared = sharing<Fix>();
  const fixes = proposals.map(({ match, text }, i) => {
    const place = places[i];
    if (text === undefined) return undefined;
    const { name } = place;
    const clashes = name && clashing?.has(name.prefix + masked.text.slice(match.start, match.end) + name.suffix);
    const safety = clashes ? 'manual' : safetyOf(place, text, match.rule === 'spelling', canEncode);
    return shared(`${safety} ${text}`, { text, safety });
  });
  return { places, fixes };
}
