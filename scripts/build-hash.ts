import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/workspace/bundled.ts';

/** Hashes the built code and data. The cache goes by this, since two builds from git can have the same version. */
export function writeBuildHash(): void {
  const hash = createHash('sha256');
  for (const folder of ['bin', 'data', 'pdf'].map((name) => join(PACKAGE_ROOT, 'dist', name))) {
    // V8's compiled code differs between machines, and changes no result.
    const names = readdirSync(folder).filter((name) => /\.(?:c?js|sicd|wasm)$/.test(name));
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  writeFileSync(join(PACKAGE_ROOT, 'dist', 'build.sha256'), hash.digest('hex'));
}
