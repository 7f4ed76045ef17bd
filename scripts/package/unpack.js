import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, readManifest } from '../workspaces.js';
import { assemble } from './assemble.js';

/** Puts the package in a folder's `node_modules` as npm would, with only TypeScript and what it declares beside it. */
export function unpack(folder, options) {
  const home = join(folder, 'node_modules/offcut');
  const { bin, dependencies } = readManifest(ROOT);
  assemble(join(home, 'dist'), options);
  for (const file of ['package.json', bin.offcut]) cpSync(join(ROOT, file), join(home, file));
  for (const name of [...Object.keys(dependencies), 'typescript', '@types/node']) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
}
