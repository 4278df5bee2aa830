import type { Readers } from '../reader.ts';
import { readGettext } from './gettext.ts';
import { readCommitMessage, readPatch, readRebaseTodo } from './git.ts';
import { readAsciidoc } from './lightweight/asciidoc.ts';
import { readOrg } from './lightweight/org.ts';
import { readPod } from './lightweight/pod.ts';
import { readRdoc, readTextile, readWiki } from './lightweight/wikis.ts';
import { readList } from './plain-text.ts';
import { RstReader } from './rst/rst.ts';
import { readCues, readSubStation } from './subtitles.ts';

const rst = new RstReader();

export const FORMAT_READERS: Readers = {
  'rst rest': (masked, readAs) => rst.read(masked, readAs),
  'adoc asciidoc': readAsciidoc,
  org: readOrg,
  pod: readPod,
  rdoc: readRdoc,
  textile: readTextile,
  'wiki mediawiki': readWiki,
  'po pot': readGettext,
  'ass ssa': readSubStation,
  'srt vtt': readCues,
  'patch diff': readPatch,
  'git-commit gitcommit': readCommitMessage,
  'git-rebase gitrebase': readRebaseTodo,
  'pip-requirements': readList,
  'robots.txt ads.txt app-ads.txt security.txt runtime.txt apt.txt conanfile.txt compile_flags.txt': readList,
  'cmakecache.txt install_manifest.txt requires.txt top_level.txt entry_points.txt sources.txt': readList,
};

/** The types that a path shows in another way than by its extension or by one whole name. */
export const TYPES_BY_PATH: readonly (readonly [RegExp, string])[] = [
  [/(?:^|[/\\])(?:(?:COMMIT|TAG|NOTES)_EDITMSG|(?:MERGE|SQUASH)_MSG|EDIT_DESCRIPTION)$/, 'git-commit'],
  [/(?:^|[/\\])git-rebase-todo$/, 'git-rebase'],
  [/(?<![a-z])(?:requirements|constraints)(?:[^/\\]*|[/\\][^/\\]+)\.(?:txt|in)$/i, 'pip-requirements'],
];
