import type { Checker, CheckRequest, CheckResult } from '../../core/check/checker.ts';
import type { Finding } from '../../core/check/finding.ts';
import type { Steps } from '../../core/check/steps.ts';
import { checkerFrom } from '../../core/data/checker.ts';
import type { Dictionary } from '../../core/dictionary/dictionary.ts';
import type { SuggestOptions } from '../../core/suggest/suggester.ts';
import type { ByteBuffer } from '../../core/text/byte-buffer.ts';
import { documentKindOf } from '../../documents/names.ts';
import { bundled } from '../bundled.ts';
import type { FolderSettings, Project, Settings } from '../config/project.ts';
import { folderOf, pathFrom } from '../files/paths.ts';
import { blaming } from './blaming.ts';

export function createChecker(dictionary: Dictionary, suggestOptions?: SuggestOptions): Checker {
  return checkerFrom(bundled, dictionary, suggestOptions);
}

/** Checks texts as one file, with the settings that the project has for it. */
export interface FileChecker {
  check(text: string, request?: CheckRequest): CheckResult;
  /** Its errors do not name the file. */
  checkInSteps(text: string, request: CheckRequest, memory: ByteBuffer): Steps<CheckResult>;
  withSuggestions(finding: Finding): Finding;
}

/** Prepares to check the file at an absolute path. A caller that has the file's settings passes them. */
export type CheckerSource = (path: string, settings?: Settings) => Promise<FileChecker>;

/** A spread would take longer than checking a small file. The type makes sure that no field is left out. */
function withPath({
  canEncode,
  language,
  document,
  suggestions,
  places,
  passedOverAt,
}: CheckRequest): CheckRequest & Record<keyof CheckRequest, unknown> {
  return { canEncode, language, document, suggestions, places, passedOverAt, judgesPath: true };
}

export function checkersOf(project: Project, suggestOptions?: SuggestOptions): CheckerSource {
  const checkers = new WeakMap<Dictionary, Checker>();
  let last: { folder: string; settings: FolderSettings } | undefined;
  return async (path, given) => {
    const folder = folderOf(path);
    let configured = given;
    if (!configured) {
      const inFolder = last?.folder === folder ? last.settings : await project.settingsIn(folder);
      last = { folder, settings: inFolder };
      configured = inFolder.settingsFor(path);
    }
    const settings = documentKindOf(path) ? { ...configured, prose: true } : configured;
    const dictionary = await project.dictionaryOf(settings);
    let checker = checkers.get(dictionary);
    if (!checker) {
      checker = createChecker(dictionary, suggestOptions);
      checkers.set(dictionary, checker);
    }
    // The folders above a file's own repository say nothing about the file.
    const inRepository = pathFrom(project.rootOf(folder), path);
    return {
      check(text, request = {}) {
        try {
          return checker.check(text, inRepository, settings, withPath(request));
        } catch (error) {
          throw blaming(project.shown(path), error);
        }
      },
      checkInSteps: (text, request, memory) =>
        checker.checkInSteps(text, inRepository, settings, withPath(request), memory),
      withSuggestions: checker.withSuggestions,
    };
  };
}
