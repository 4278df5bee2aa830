/** `sic check --cache`: the outcomes of earlier runs, for the files and settings that are still the same. */
import { join } from 'node:path';
import { systemError } from '../../core/errors.ts';
import { ByteBuffer } from '../../core/text/byte-buffer.ts';
import { CACHE_NAME } from '../config/config.ts';
import { type Project, projectRoot, type Settings } from '../config/project.ts';
import { isMissing, readUpTo, statIfAny } from '../files/files.ts';
import { pathFrom } from '../files/paths.ts';
import type { Host } from '../host.ts';
import type { ExamineOptions } from '../jobs/examiner.ts';
import { Fingerprints } from './fingerprints.ts';
import { readEntries, writeEntries } from './folder.ts';
import type { Entry } from './format.ts';
import { hashOf, type Outcome, stampOf } from './outcome.ts';

/** This keeps the file quick to read. Once the entries have so many, no more files with findings are stored. */
const MOST_FINDINGS = 250_000;

export class Cache {
  private readonly project: Project;
  private readonly options: ExamineOptions;
  private readonly root: string;
  private readonly entries: Map<string, Entry>;
  private readonly fingerprints: Fingerprints;
  /** The paths of the entries that this run has asked for. */
  private readonly visited = new Set<string>();
  private readonly memory = new ByteBuffer();
  private readonly openedAt = Date.now();
  private findings = 0;
  private hasChanged = false;

  constructor(project: Project, options: ExamineOptions) {
    const { encoding, sizeLimit, suggestOptions } = options;
    this.project = project;
    this.options = options;
    this.root = projectRoot(project.workingFolder);
    this.entries = readEntries(join(this.root, CACHE_NAME));
    this.fingerprints = new Fingerprints(project, [encoding, sizeLimit, suggestOptions]);
    for (const { findings } of this.entries.values()) this.findings += findings?.length ?? 0;
  }

  /** For the files in a folder that have these settings. Undefined if they cannot be cached. */
  async fingerprintOf(folder: string, settings: Settings): Promise<string | undefined> {
    const fingerprint = await this.fingerprints.of(settings);
    // The checker sees a file's path from its repository, or with none from the working directory.
    return fingerprint && fingerprint + pathFrom(this.root, this.project.rootOf(folder));
  }

  /** A file is the same if its stamp is, which takes no reading, or else if its content is. */
  get(path: string, fingerprint: string): Outcome | undefined {
    const key = pathFrom(this.root, path);
    const entry = this.entries.get(key);
    if (entry) this.visited.add(key);
    if (entry?.fingerprint !== fingerprint) return undefined;
    if (entry.findings && entry.suggests !== this.options.suggests) return undefined;
    const stats = statIfAny(path);
    if (!stats?.isFile()) return undefined;
    const stamp = stampOf(stats, this.openedAt);
    if (stamp !== '' && stamp === entry.stamp) return entry;
    if (this.hashOfFile(path) !== entry.hash) return undefined;
    if (stamp !== entry.stamp) {
      this.entries.set(key, { ...entry, stamp });
      this.hasChanged = true;
    }
    return entry;
  }

  set(path: string, fingerprint: string, outcome: Outcome): void {
    const key = pathFrom(this.root, path);
    const added = (outcome.findings?.length ?? 0) - (this.entries.get(key)?.findings?.length ?? 0);
    if (added > 0 && this.findings + added > MOST_FINDINGS) return;
    this.findings += added;
    this.entries.set(key, { ...outcome, path: key, fingerprint });
    this.visited.add(key);
    this.hasChanged = true;
  }

  /** A cache that cannot be written is worth a warning, but does not fail the run. */
  save(host: Pick<Host, 'warn'>): void {
    if (!this.hasChanged || this.fingerprints.areOutdated) return;
    // A run over a few files of a large project does not look for all the others.
    const isPruned = 10 * this.visited.size >= this.entries.size;
    const isKept = ({ path }: Entry): boolean =>
      !isPruned || this.visited.has(path) || !isMissing(join(this.root, path));
    const folder = join(this.root, CACHE_NAME);
    try {
      writeEntries(folder, [...this.entries.values()].filter(isKept));
    } catch (error) {
      host.warn(systemError(`write the cache ${this.project.shown(folder)}`, error).message);
    }
  }

  private hashOfFile(path: string): string | undefined {
    try {
      const bytes = readUpTo(path, this.options.sizeLimit, path, this.memory);
      return bytes && hashOf(bytes);
    } catch {
      return undefined;
    }
  }
}
