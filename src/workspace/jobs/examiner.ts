/** From a file on the disk to its outcome, in any thread. It prints nothing and changes nothing. */
import { statSync } from 'node:fs';
import { runInTurns, type Steps } from '../../core/check/steps.ts';
import type { SuggestOptions } from '../../core/suggest/suggester.ts';
import { ByteBuffer } from '../../core/text/byte-buffer.ts';
import { type DecodedFile, decodeFile } from '../../core/text/encodings/decoded-file.ts';
import { type Detector, detectorFor } from '../../core/text/encodings/encoding.ts';
import { expectLongJob } from '../../core/text/wasm.ts';
import { documentKindOf } from '../../documents/names.ts';
import { needsSuggestions, type Reporter } from '../../report/reporter.ts';
import { hashOf, type Outcome, stampOf } from '../cache/outcome.ts';
import type { CheckerSource, FileChecker } from '../check/checkers.ts';
import { decodeDocument } from '../check/decode-document.ts';
import { LARGE_FILE, reasonByContent } from '../check/skipping.ts';
import type { Project, Settings } from '../config/project.ts';
import { MEBIBYTE, readUpTo } from '../files/files.ts';

export interface ExamineOptions {
  /** As `--encoding` names it. */
  readonly encoding: string | undefined;
  readonly sizeLimit: number;
  readonly suggestOptions: SuggestOptions;
  readonly suggests: Reporter['suggests'];
}

export interface Task {
  readonly path: string;
  readonly settings: Settings;
}

/** A file with more findings is left to the run itself, which prints findings as it goes and keeps none. */
const MOST_FINDINGS = 10_000;

/** `large` stands for a file that is left to the main thread, so that only one thread needs the memory for such files. */
export type Examined = Outcome | 'large' | undefined;

/** Files are checked together, a step at a time, until they have about this many characters. A document ends its group. */
const GROUP_SIZE = MEBIBYTE;
/** A group with more shows that the run is worth starting WebAssembly for. */
const LONG_JOB = 1 << 16;
const HUGE_MASK = 12 * MEBIBYTE;

/** A file that is ready to be checked. */
interface Opened extends Pick<Outcome, 'stamp' | 'hash'> {
  readonly decoded: Pick<DecodedFile, 'text' | 'canEncode' | 'document'>;
  readonly checker: FileChecker;
  readonly isStored: boolean;
}

const isOpened = (file: Opened | Examined): file is Opened => typeof file === 'object' && 'checker' in file;

export class Examiner {
  private readonly project: Project;
  private readonly checkerFor: CheckerSource;
  private readonly options: ExamineOptions;
  /** Each file of a group is read into this in turn. It then holds all their masks. */
  private memory = new ByteBuffer();
  private detect: Detector | undefined;

  constructor(project: Project, checkerFor: CheckerSource, options: ExamineOptions) {
    this.project = project;
    this.checkerFor = checkerFor;
    this.options = options;
  }

  /** Loads the code and the dictionary for a task. Any error comes again in the task's turn. */
  async prepare({ path, settings }: Task): Promise<void> {
    await this.checkerFor(path, settings).catch(() => undefined);
  }

  /** A file that fails has no outcome. The run then checks it in its turn, and so reports the error as it always does. */
  async examine(tasks: readonly Task[], largest: number = LARGE_FILE): Promise<Examined[]> {
    const outcomes: Examined[] = [];
    while (outcomes.length < tasks.length) {
      const group: Steps<Examined>[] = [];
      let size = 0;
      for (let i = outcomes.length; i < tasks.length && size < GROUP_SIZE; i++) {
        const file = await this.open(tasks[i], largest).catch(() => undefined);
        if (isOpened(file)) size += file.decoded.text.length + (file.decoded.document ? GROUP_SIZE : 0);
        group.push(this.outcomeOf(file));
      }
      if (size > LONG_JOB) expectLongJob();
      this.memory.length = 0;
      outcomes.push(...runInTurns(group));
    }
    return outcomes;
  }

  /** Whether the last file was so large that its garbage matters. */
  get wasHuge(): boolean {
    return this.memory.length >= HUGE_MASK;
  }

  /** Lets go of the memory if it has grown for a large file, and returns whether it had. */
  releaseMemory(): boolean {
    if (this.memory.bytes.length < HUGE_MASK) return false;
    this.memory = new ByteBuffer();
    return true;
  }

  private async open({ path, settings }: Task, largest: number): Promise<Opened | Examined> {
    const { encoding, sizeLimit } = this.options;
    const stats = statSync(path);
    // A pipe can be read only once.
    if (!stats.isFile()) return undefined;
    if (stats.size > largest) return 'large';
    const isStored = settings.usesCache === true;
    const stamp = stampOf(stats);
    const bytes = readUpTo(path, sizeLimit, path, this.memory);
    if (!bytes) return undefined;
    this.detect ??= await detectorFor(encoding);
    const kind = documentKindOf(path);
    const skipped = kind ? undefined : reasonByContent(path, bytes, this.detect);
    const hash = isStored || stamp === '' ? hashOf(bytes) : '';
    if (skipped !== undefined) return { stamp, hash, skipped, words: 0, passedOver: 0, unknownInProse: 0 };

    const decoded = kind
      ? await decodeDocument(kind, bytes, await this.project.dictionaryOf(settings), sizeLimit)
      : decodeFile(bytes, this.detect);
    return { stamp, hash, decoded, isStored, checker: await this.checkerFor(path, settings) };
  }

  private *outcomeOf(file: Opened | Examined): Steps<Examined> {
    if (!isOpened(file)) return file;
    const { suggests } = this.options;
    const { stamp, hash, decoded, checker, isStored } = file;
    const { text, canEncode, document } = decoded;
    const result = yield* checker.checkInSteps(text, { canEncode, document }, this.memory);
    const { findings, words, passedOver, unknownInProse, unread } = result;
    // A document in a language that is not loaded gets a warning, which only the run itself can give.
    if (unread) return undefined;
    const counts = { stamp, hash, words, passedOver, unknownInProse };
    if (findings.length === 0) return counts;
    if (findings.length > MOST_FINDINGS) return undefined;
    yield;
    const complete = findings.map((each) =>
      needsSuggestions({ suggests }, each) ? checker.withSuggestions(each) : each,
    );
    // A copy's words do not point into the file's text, which the cache would keep alive.
    return { ...counts, findings: isStored ? structuredClone(complete) : complete, suggests };
  }
}
