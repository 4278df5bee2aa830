/** The last steps of `check`, which make a finding of each match: the ranking, the fix policy and the position. */
import { decide, type PolicyOptions, type Proposal } from '../fix/policy.ts';
import { isContextual, type Match } from '../rules/rule.ts';
import { isProse, type MaskedText } from '../syntax/masked-text.ts';
import { followCase } from '../text/case.ts';
import { curled, prefersCurly } from './apostrophes.ts';
import { type Finding, positionsIn } from './finding.ts';
import type { Choice, Ranking } from './ranking.ts';

/** `reported` is some of `all` the matches in a text. Both are in order. */
export function findingsOf(
  masked: MaskedText,
  reported: readonly Match[],
  all: readonly Match[],
  ranking: Ranking,
  request: PolicyOptions,
): Finding[] {
  const words = reported.map(({ start, end, word }) => {
    const written = masked.wordAt(start, end);
    // The matches of one word share its string, which saves a copy for each finding.
    return written === word ? word : written;
  });
  const choices = ranking
    .choose(masked, reported, words)
    .map((choice, i) => (isContextual(reported[i].rule) ? ownChoice(reported[i]) : choice));
  const isFileCurly = !masked.mayBeCode && prefersCurly(masked);
  const isCurlyAt = (i: number): boolean =>
    isFileCurly && isProse(masked.regionAt(reported[i].start)) && !words[i].includes("'");

  const proposals: Proposal[] = [];
  reported.forEach((match, i) => {
    const { certain } = choices[i];
    const text = certain === undefined || certain === words[i] ? undefined : isCurlyAt(i) ? curled(certain) : certain;
    if (text !== undefined || request.places) proposals.push({ match, text });
  });
  const { places, fixes } = decide(masked, proposals, all, request);

  const positionOf = positionsIn(masked.text);
  let decided = 0;
  return reported.map((match, i) => {
    const { rule, kind, start, end, removal } = match;
    const { line, column } = positionOf(start);
    const at = proposals[decided]?.match === match ? decided++ : undefined;
    const fix = at === undefined ? undefined : fixes[at];
    const place = at !== undefined && request.places ? places[at] : undefined;
    const [word, { leading: suggestions, neighbours }] = [words[i], choices[i]];
    return {
      rule,
      kind,
      start,
      end,
      line,
      column,
      word,
      suggestions,
      neighbours,
      isCurly: isCurlyAt(i),
      fix,
      removal,
      place,
    };
  });
}

/** A rule that reads the neighbours has made the choice itself. */
export function ownChoice({ word, replacement = '', isCertain }: Match): Choice {
  const text = followCase(word, replacement);
  return { leading: text === '' ? [] : [text], certain: isCertain ? text : undefined };
}
