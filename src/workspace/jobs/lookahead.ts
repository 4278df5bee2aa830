/**
 * Gets the outcomes of a run's files ahead of their turn, from the cache and from threads. It is only a short cut: the
 * run checks a file that has no outcome in the plain way, and does all the printing and fixing itself.
 */
import { documentKindOf } from '../../documents/names.ts';
import type { Cache } from '../cache/cache.ts';
import type { Outcome } from '../cache/outcome.ts';
import type { CheckerSource } from '../check/checkers.ts';
import type { Target } from '../check/targets.ts';
import type { Project, Settings } from '../config/project.ts';
import { statIfAny } from '../files/files.ts';
import { folderOf } from '../files/paths.ts';
import type { Host } from '../host.ts';
import type { ExamineOptions, Task } from './examiner.ts';
import { jobsFor } from './job-count.ts';
import type { Pool } from './pool.ts';

interface Pending extends Task {
  readonly place: number;
  /** Given if its outcome is to be stored. */
  readonly fingerprint: string | undefined;
}

export class Lookahead {
  /** By a file's place in the run's list. */
  private readonly cached = new Map<number, Outcome>();
  /** The files that the pool examines, in order, and how many of them have had their turn. */
  private pending: Pending[] = [];
  private taken = 0;
  private readonly rereadable = new Map<Settings, boolean>();
  private readonly project: Project;
  private readonly host: Host;
  private readonly options: ExamineOptions;
  private cache: Cache | undefined;
  private pool: Pool | undefined;
  private examined: AsyncGenerator<Outcome | undefined, undefined> | undefined;

  constructor(project: Project, host: Host, options: ExamineOptions) {
    this.project = project;
    this.host = host;
    this.options = options;
  }

  /** For `--profile`. */
  get counts(): Record<string, number> {
    return { cached: this.cached.size, 'in workers': this.pool?.filesInWorkers ?? 0 };
  }

  get hasWorkers(): boolean {
    return this.pool?.hasWorkers === true;
  }

  /** With no number of `jobs`, it is chosen by the size of what the cache does not have. */
  async start(list: readonly Target[], jobs: number | undefined, checkerFor: CheckerSource): Promise<void> {
    await this.lookUp(list);
    // The limit on the memory for a PDF counts that of the whole process, which other threads would use up.
    const hasPdf = this.pending.length > 0 && list.some(({ path }) => documentKindOf(path) === 'pdf');
    const threads = hasPdf ? 1 : (jobs ?? jobsFor(this.pending));
    // A document with findings is unpacked again for its report, so one thread alone would only lose by looking ahead.
    if (threads === 1)
      this.pending = this.pending.filter(({ path, fingerprint }) => fingerprint || !documentKindOf(path));
    if (this.pending.length === 0) return;
    const { Pool } = await import('./pool.ts');
    const { project, host, options } = this;
    this.pool = new Pool(this.pending, threads, { project, host, checkerFor, options });
    this.examined = this.pool.outcomes();
  }

  /** Takes each place of the list in turn. A cached outcome comes at once, since there may be very many of them. */
  outcomeAt(place: number): Outcome | undefined | Promise<Outcome | undefined> {
    const task = this.pending.at(this.taken);
    if (task?.place !== place) return this.cached.get(place);
    this.taken++;
    return this.examined?.next().then(({ value: outcome }) => {
      if (outcome && task.fingerprint) this.cache?.set(task.path, task.fingerprint, outcome);
      return outcome;
    });
  }

  close(): void {
    this.pool?.close();
    this.cache?.save(this.host);
  }

  private async lookUp(list: readonly Target[]): Promise<void> {
    const all = await this.project.settingsForAll(list);
    let last: { folder: string; settings: Settings; fingerprint: string | undefined } | undefined;
    for (let place = 0; place < list.length; place++) {
      const { path, read, lines, hasOldName } = list[place];
      const settings = all[place];
      // An outcome is for the whole of a file on the disk.
      if (read || lines || hasOldName || !this.canRereadLists(settings)) continue;
      const folder = folderOf(path);
      if (last?.folder !== folder || last.settings !== settings)
        last = { folder, settings, fingerprint: await this.fingerprintOf(folder, settings) };
      const { fingerprint } = last;
      const outcome = fingerprint && this.cache?.get(path, fingerprint);
      if (outcome) this.cached.set(place, outcome);
      else this.pending.push({ path, settings, place, fingerprint });
    }
  }

  private async fingerprintOf(folder: string, settings: Settings): Promise<string | undefined> {
    if (!settings.usesCache) return undefined;
    this.cache ??= new (await import('../cache/cache.ts')).Cache(this.project, this.options);
    return this.cache.fingerprintOf(folder, settings);
  }

  /** A list that comes through a pipe, as with `--words <(command)`, can be read only once. */
  private canRereadLists(settings: Settings): boolean {
    let can = this.rereadable.get(settings);
    if (can === undefined) {
      const { dictionaries = [], wordFiles = [] } = settings.choice;
      can = [...dictionaries, ...wordFiles].every((path) => statIfAny(path)?.isFile());
      this.rereadable.set(settings, can);
    }
    return can;
  }
}
