/**
 * A worker runs the same program as the main thread, and so has its saved bytecode. This argument tells it apart. No
 * command line can hold a NUL.
 */
export const WORKER_ARGUMENT = '\0worker';
