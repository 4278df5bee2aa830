/** Sorts the words of one text into those that are reported, and those that are passed over and only counted. */
import type { Document, Match } from '../rules/rule.ts';
import { NEVER_UNKNOWN } from '../rules/spelling/merely-unknown.ts';
import type { ProseLevel } from '../rules/spelling/prose-level.ts';
import { IN_EMBEDDED, NOT_LOWER_CASE } from '../rules/unknown-words/unaccepted.ts';
import { CODE, EMBEDDED, isProse, LABEL } from '../syntax/masked-text.ts';

export type Scope = 'all' | 'strings' | 'comments';

const UNCOUNTED = NEVER_UNKNOWN | IN_EMBEDDED;
const PLAIN_TEXT = /(?:^|[/\\])[^.]*$|\.(?:te?xt|md)$/i;

export class Level {
  passedOver = 0;
  /** How many of those are lower-case words in plain text, which the level for writers would probably report. */
  unknownInProse = 0;
  private readonly document: Document;
  private readonly scope: Scope;
  private readonly isLikeProse: boolean;
  private readonly offsets: number[] | undefined;

  /** Where each word starts that is passed over is added to `offsets`. */
  constructor(document: Document, scope: Scope, isForWriters: boolean, offsets?: number[]) {
    this.offsets = offsets;
    this.document = document;
    this.scope = scope;
    this.isLikeProse = !isForWriters && !document.masked.mayBeCode && PLAIN_TEXT.test(document.path);
  }

  /** Counts the document's unaccepted words, but for those with these indexes, which are in order. */
  passOver(except: readonly number[]): void {
    const { unaccepted } = this.document;
    if (this.scope === 'all' && !this.offsets) {
      // A file can have very many, so all are counted at once, and the few exceptions are taken off.
      this.passedOver += unaccepted.countWithout(UNCOUNTED);
      if (this.isLikeProse) this.unknownInProse += unaccepted.countWithout(UNCOUNTED | NOT_LOWER_CASE);
      for (const index of except) this.count(index, -1);
      return;
    }
    for (let i = 0, next = 0; i < unaccepted.length; i++) {
      if (i === except.at(next)) next++;
      else if (this.isInScope(unaccepted.startOf(i))) this.count(i, 1);
    }
  }

  private count(index: number, times: 1 | -1): void {
    const { unaccepted } = this.document;
    if (unaccepted.has(index, UNCOUNTED)) return;
    this.passedOver += times;
    this.offsets?.push(unaccepted.startOf(index));
    if (this.isLikeProse && !unaccepted.has(index, NOT_LOWER_CASE)) this.unknownInProse += times;
  }

  /** Every typo in scope is reported. `unknown` says which of the other matches are, and the rest are counted. */
  choose(
    matches: readonly Match[],
    unknown: 'all' | ProseLevel | undefined,
  ): { reported: Match[]; unreported: Match[] } {
    const { masked } = this.document;
    const forWriters =
      unknown === 'all'
        ? undefined
        : unknown?.reported(
            masked,
            matches.filter(({ kind }) => kind === 'unknown'),
          );
    const reported: Match[] = [];
    const unreported: Match[] = [];
    for (const match of matches) {
      if (!this.isInScope(match.start)) continue;
      if (match.kind === 'typo') reported.push(match);
      else if (!masked.hasFlag(match.start, EMBEDDED))
        (unknown === 'all' || forWriters?.has(match) ? reported : unreported).push(match);
    }
    this.passedOver += unreported.length;
    if (this.offsets) for (const { start } of unreported) this.offsets.push(start);
    if (this.isLikeProse) this.unknownInProse += unreported.filter(({ word }) => /^[a-z']+$/.test(word)).length;
    return { reported, unreported };
  }

  private isInScope(offset: number): boolean {
    if (this.scope === 'all') return true;
    const region = this.document.masked.regionAt(offset);
    return this.scope === 'strings' ? region !== CODE : isProse(region) || region === LABEL;
  }
}
