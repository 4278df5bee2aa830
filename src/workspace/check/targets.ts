/** What `check` and the commands built on it read: which files, and their text. */
import { join, sep } from 'node:path';
import type { CheckResult } from '../../core/check/checker.ts';
import { SicError } from '../../core/errors.ts';
import { unreadReason } from '../../core/rules/foreign/unread-text.ts';
import { ByteBuffer } from '../../core/text/byte-buffer.ts';
import { type DecodedFile, decodeFile } from '../../core/text/encodings/decoded-file.ts';
import type { Detector } from '../../core/text/encodings/encoding.ts';
import { counted } from '../../core/text/printable.ts';
import { type DocumentKind, documentKindOf, unsupportedReason } from '../../documents/names.ts';
import type { Project } from '../config/project.ts';
import { MEBIBYTE, readUpTo } from '../files/files.ts';
import type { Change } from '../git/changes.ts';
import type { Host } from '../host.ts';
import { blaming } from './blaming.ts';
import { decodeDocument } from './decode-document.ts';
import { LARGE_FILE, reasonByContent, reasonByPath } from './skipping.ts';
import { Walk } from './walk.ts';

/** Undefined means that there are more bytes than `limit`. */
type Read = (limit: number) => Uint8Array | undefined;

export interface Target {
  /** Absolute. For stdin, where a file of that name would be. */
  readonly path: string;
  readonly shown: string;
  /** The user gave this very path as an argument. */
  readonly isNamed?: boolean;
  /** Given if the bytes are not those on the disk. */
  readonly read?: Read;
  /** With `--since` or `--staged`, the lines to report. */
  readonly lines?: Change['lines'];
  readonly hasOldName?: boolean;
  readonly staged?: Change['staged'];
}

export interface OpenFile extends Target {
  readonly bytes: Uint8Array;
  readonly decoded: DecodedFile;
}

export interface TargetOptions {
  readonly detect: Detector;
  /** The name that `detect` was made from, if one was given. */
  readonly encoding?: string;
  readonly sizeLimit: number;
  /** Say why each file is skipped. */
  readonly isVerbose: boolean;
  readonly readStdin: Read;
  /** With `sic check > report.json`, the report is not to be checked. */
  readonly isOutput: (path: string, mayBeLink?: boolean) => boolean;
}

const LARGE_FILE_GROWTH = 20;
/** A string cannot be much longer. */
export const LARGEST_FILE: number = 500 * MEBIBYTE;

export class Targets {
  readonly project: Project;
  readonly host: Host;
  readonly options: TargetOptions;
  /** Those that the last `find` went through. */
  folders: ReadonlySet<string> = new Set();
  /** How many files were too large to check. */
  oversized = 0;
  /** How many documents were wanted and could not be read, though they are not damaged. */
  unreadable = 0;
  /** The documents that were found and not read, for want of `--documents`. */
  readonly leftOut = new Set<string>();
  /** `--watch` finds its files many times, and each is warned of once. */
  private readonly warnings = new Set<string>();

  constructor(project: Project, host: Host, options: TargetOptions) {
    this.project = project;
    this.host = host;
    this.options = options;
  }

  /** The files among and under the paths, in order. `-` is stdin. `listed` are more paths, which count as found. */
  async find(paths: readonly string[], stdinName = '-', listed: readonly string[] = []): Promise<Target[]> {
    const { project, host, options } = this;
    const given = paths.filter((path) => path !== '-');
    const named = new Set(given.map((path) => project.locate(path)));
    const walk = new Walk(project, {
      onSkip: (path, reason) => this.skip({ path }, reason),
      onRefusal: (path, reason) => this.skip({ path, isNamed: named.has(path) }, reason),
      onError: (error) => host.fail(error),
    });
    this.leftOut.clear();
    for (const path of [...given, ...listed]) await walk.add(path);
    this.folders = walk.folders;
    const targets: Target[] = [];
    for (const path of walk.files) {
      const target = { path, shown: project.shown(path), isNamed: named.has(path) };
      if (options.isOutput(path, target.isNamed || listed.length > 0)) this.skip(target, 'the output of this run');
      else if (!documentKindOf(path) || (await this.takesDocument(target))) targets.push(target);
    }
    // The summary speaks for a folder that is the only path.
    for (const path of paths.length > 1 ? named : []) {
      if (walk.folders.has(path) && !targets.some((target) => target.path.startsWith(join(path, sep))))
        this.skip({ path, isNamed: true }, 'no files to check');
    }
    if (paths.includes('-'))
      targets.push(...(await this.virtualFile(project.locate(stdinName), options.readStdin, true)));
    return inOrder(targets);
  }

  /** A target whose bytes are not on the disk, unless a file at its path would be skipped. */
  async virtualFile(path: string, read: Read | undefined, isNamed: boolean): Promise<Target[]> {
    const target = { path, shown: this.project.shown(path), isNamed, read };
    const reason = await reasonByPath(path, this.project);
    if (reason !== undefined) this.skip(target, reason);
    return reason === undefined && (!documentKindOf(path) || (await this.takesDocument(target))) ? [target] : [];
  }

  /**
   * The targets that turn out to have text. One that cannot be read is reported. They are read into the same memory one
   * after another, unless `areKept` says that the caller holds on to them.
   */
  async *open(targets: readonly Target[], { areKept = false } = {}): AsyncGenerator<OpenFile> {
    const memory = areKept ? undefined : new ByteBuffer();
    for (const [i, target] of targets.entries()) {
      this.showProgress(i, targets.length);
      const file = await this.openOrReport(target, memory);
      if (file) yield file;
    }
  }

  showProgress(done: number, total: number): void {
    if (total > 1) this.host.showProgress(() => `Checked ${done} of ${counted(total, 'file')}`);
  }

  /** Undefined if the target has no text, or cannot be read. */
  async openOrReport(target: Target, memory: ByteBuffer | undefined): Promise<OpenFile | undefined> {
    try {
      return await this.openOne(target, memory);
    } catch (error) {
      this.host.fail(blaming(target.shown, error));
      return undefined;
    }
  }

  /** Passes over a file whose content shows that it is not to be checked. */
  async skipForContent(target: Target, reason: string): Promise<void> {
    const unsupported = unsupportedReason(target.path);
    if (unsupported !== undefined && (await this.wantsDocument(target))) this.refuse(target, unsupported);
    else this.skip(target, reason);
  }

  /** Says why a path is not checked: always if it was named and is not excluded, and otherwise with `--verbose`. */
  skip({ path, isNamed }: Pick<Target, 'path' | 'isNamed'>, reason: string): void {
    if (!this.options.isVerbose && !(isNamed && reason !== 'excluded')) return;
    const warning = `skipped ${this.project.shown(path)}: ${reason}`;
    if (!this.warnings.has(warning)) this.host.warn(warning);
    this.warnings.add(warning);
  }

  /** Warns of a document's text in a language that is not loaded. Returns whether the file counts as checked. */
  heedUnread(target: Target, { unread, findings }: Pick<CheckResult, 'unread' | 'findings'>): boolean {
    if (!unread) return true;
    const isSkipped = unread.isWhole && findings.length === 0;
    if (isSkipped) this.refuse(target, unreadReason(unread));
    else this.host.warn(`skipped ${unread.isWhole ? 'most' : 'part'} of ${target.shown}: ${unreadReason(unread)}`);
    return !isSkipped;
  }

  private async wantsDocument({ path, isNamed }: Target): Promise<boolean> {
    return isNamed || ((await this.project.settingsFor(path)).readsDocuments ?? false);
  }

  private async takesDocument(target: Target): Promise<boolean> {
    this.leftOut.delete(target.path);
    if (await this.wantsDocument(target)) return true;
    this.leftOut.add(target.path);
    this.skip(target, 'a document; --documents checks it');
    return false;
  }

  private async openOne(target: Target, memory?: ByteBuffer): Promise<OpenFile | undefined> {
    const { detect, sizeLimit } = this.options;
    const kind = documentKindOf(target.path);
    const { path, shown, isNamed, read, lines, hasOldName, staged } = target;
    const bytes = read ? read(sizeLimit) : readUpTo(path, sizeLimit, shown, memory);
    if (!bytes) {
      this.oversized++;
      if (kind) this.unreadable++;
      const way =
        sizeLimit === LARGEST_FILE ? 'more than --max-file-size can allow' : 'raise --max-file-size to check it';
      this.host.warn(`skipped ${shown}: it is larger than ${counted(sizeLimit, 'byte')}; ${way}`);
      return undefined;
    }
    if (bytes.length > LARGE_FILE) this.host.conserveMemory?.(LARGE_FILE_GROWTH);
    if (kind) return this.openDocument(target, kind, bytes);
    const reason = reasonByContent(path, bytes, detect);
    // A spread of the target would take longer than decoding a small file.
    if (reason === undefined)
      return { path, shown, isNamed, read, lines, hasOldName, staged, bytes, decoded: decodeFile(bytes, detect) };
    await this.skipForContent(target, reason);
    return undefined;
  }

  private async openDocument(target: Target, kind: DocumentKind, bytes: Uint8Array): Promise<OpenFile | undefined> {
    const { UnreadableDocument } = await import('../../documents/open.ts');
    const dictionary = await this.project.dictionaryOf(await this.project.settingsFor(target.path));
    try {
      const decoded = await decodeDocument(kind, bytes, dictionary, this.options.sizeLimit);
      // The lines that git counts in a document are not its paragraphs, so all of it is reported if any changed.
      return { ...target, lines: target.lines?.length === 0 ? [] : undefined, bytes, decoded };
    } catch (error) {
      if (!(error instanceof UnreadableDocument)) throw error;
      if (error.reason === 'damaged') throw new SicError(`cannot read ${target.shown}: ${error.message}`);
      if (error.reason === 'too-large') this.oversized++;
      this.refuse(target, error.message);
      return undefined;
    }
  }

  private refuse({ shown }: Target, reason: string): void {
    this.unreadable++;
    this.host.warn(`skipped ${shown}: ${reason}`);
  }
}

export function inOrder(targets: Target[]): Target[] {
  return targets.sort((a, b) => (a.shown < b.shown ? -1 : Number(a.shown > b.shown)));
}
