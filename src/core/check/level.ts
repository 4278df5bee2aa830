/** Sorts the words of one text into those that are reported, and those that are passed over and only counted. */
import type { Document, Match } from '../rules/rule.ts';
import { NEVER_UNKNOWN } from '../rules/spelling/merely-unknown.ts';
import type { ProseLevel } from '../rules/spelling/prose-level.ts';
import { CODE, EMBEDDED, isProse, LABEL } from '../syntax/masked-text.ts';

export type Scope = 'all' | 'strings' | 'comments';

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
    let from = 0;
    for (const index of except) {
      if (index > from) this.passOverRange(from, index);
      from = index + 1;
    }
    this.passOverRange(from, this.document.unaccepted.length);
  }

  private passOverRange(from: number, to: number): void {
    const { masked, unaccepted } = this.document;
    for (let i = from; i < to; i++) {
      const start = unaccepted.startOf(i);
      if (unaccepted.has(i, NEVER_UNKNOWN) || masked.hasFlag(start, EMBEDDED) || !this.isInScope(start)) continue;
      this.passedOver++;
      this.offsets?.push(start);
      if (this.isLikeProse && unaccepted.isLowerCase(i)) this.unknownInProse++;
    }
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
