/** Node's crypto module is slow to load, so this file is loaded only when something is to be hashed. */
import { hash } from 'node:crypto';

export function hashOf(content: Uint8Array | string): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}
