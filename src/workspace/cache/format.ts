/** The cache's file: a line with the version and a hash of the rest, and then the entries as one JSON array. */
import { hashOf, type Outcome } from './outcome.ts';

export interface Entry extends Outcome {
  /** From the project's root, so that a checkout in another folder can use it. */
  readonly path: string;
  /** Stands for all that the outcome depends on, apart from the file. */
  readonly fingerprint: string;
}

const VERSION = 1;

const headerFor = (body: Uint8Array): string => `sic-cache ${VERSION} ${hashOf(body)}\n`;

export function formatCache(entries: readonly Entry[]): Uint8Array {
  const body = Buffer.from(`${JSON.stringify(entries)}\n`);
  return Buffer.concat([Buffer.from(headerFor(body)), body]);
}

/** A file of another version, or one that differs in any byte from what was written, has no entries. */
export function parseCache(bytes: Buffer): Entry[] {
  const body = bytes.subarray(bytes.indexOf(0x0a) + 1);
  const header = bytes.toString('latin1', 0, bytes.length - body.length);
  return header === headerFor(body) ? JSON.parse(body.toString()) : [];
}
