/**
 * Work that pauses between its steps. Doing one step for many files before the next keeps its code and tables in the
 * processor's cache, which the other steps would push out.
 */
export type Steps<Result> = Generator<void, Result, void>;

export function runSteps<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives each its turn for one step, until all are done. One that throws has no result. */
export function runInTurns<Result>(all: readonly Steps<Result>[]): (Result | undefined)[] {
  const results = new Array<Result | undefined>(all.length).fill(undefined);
  const open = [...all.keys()];
  while (open.length > 0) {
    let kept = 0;
    for (let n = 0; n < open.length; n++) {
      try {
        const step = all[open[n]].next();
        if (step.done) results[open[n]] = step.value;
        else open[kept++] = open[n];
      } catch {}
    }
    open.length = kept;
  }
  return results;
}
