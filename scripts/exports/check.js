// Keeps the package's entry points to what they have released, and records what is new.
// Usage: npm run exports [-- --check]. With --check, nothing is written, and an export that is not recorded fails too.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageEntryPoints, ROOT } from '../workspaces.js';
import { describe } from './describe.js';
import { breaksOf, factsOf, recordOf } from './record.js';

const RECORD = 'scripts/exports/released.txt';
const CONFIG = join(ROOT, 'tsconfig.json');

const entries = packageEntryPoints();

function problem() {
  const released = factsOf(readFileSync(join(ROOT, RECORD), 'utf8'));
  const breaks = breaksOf(
    released,
    describe(CONFIG, entries, (path) => released.has(path)),
  );
  if (breaks.length > 0)
    return `${breaks.join('\n')}\nPrograms rely on these. Only if none can break, delete the lines from ${RECORD}.`;
  const current = recordOf(describe(CONFIG, entries));
  if (current === recordOf(released)) return undefined;
  if (process.argv.includes('--check')) return `${RECORD} lacks new exports. Run \`npm run exports\`.`;
  writeFileSync(join(ROOT, RECORD), current);
}

const complaint = problem();
if (complaint) {
  console.error(complaint);
  process.exitCode = 1;
}
