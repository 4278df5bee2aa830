/** Finds the baseline that speaks for a file: the nearest one in its folder or above, within its repository. */
import { dirname } from 'node:path';
import type { Recorded } from '../../core/check/baseline.ts';
import { BASELINE_NAME } from '../config/config.ts';
import type { Project } from '../config/project.ts';
import { readDataFile } from '../files/files.ts';
import { folderOf, pathFrom } from '../files/paths.ts';
import { type Baseline, parseBaseline } from './format.ts';

export interface BaselineFile {
  /** Absolute. */
  readonly path: string;
  /** Undefined if it is still to be made. */
  readonly bytes: Uint8Array | undefined;
  readonly entries: Baseline;
}

export class Baselines {
  private static readonly byProject = new WeakMap<Project, Baselines>();
  private readonly project: Project;
  private readonly byFolder = new Map<string, BaselineFile | undefined>();

  /** They last as long as the project's settings, which are opened again when a baseline changes. */
  static of(project: Project): Baselines {
    const baselines = Baselines.byProject.get(project) ?? new Baselines(project);
    Baselines.byProject.set(project, baselines);
    return baselines;
  }

  private constructor(project: Project) {
    this.project = project;
  }

  nearest(folder: string): BaselineFile | undefined {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.find(folder));
    return this.byFolder.get(folder);
  }

  /** What is recorded for the file at an absolute path. */
  recordedFor(path: string): readonly Recorded[] {
    const baseline = this.nearest(folderOf(path));
    return baseline?.entries.get(pathFrom(dirname(baseline.path), path)) ?? [];
  }

  private find(folder: string): BaselineFile | undefined {
    const path = this.project.find(folder, BASELINE_NAME);
    if (path) {
      const shown = this.project.shown(path);
      const bytes = readDataFile(path, shown);
      return { path, bytes, entries: parseBaseline(bytes, shown) };
    }
    const parent = this.project.parentOf(folder);
    return parent === undefined ? undefined : this.nearest(parent);
  }
}
