// Nests the examples, and saves some layouts of each run for the web app's landing page.
// Usage, in a built checkout: node scripts/record-nests.js [NAME...]
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseJob } from '@offcut/model';
import { solve } from '@offcut/solver';

const SECONDS = 20;
const FRAMES = 5;
const ORDERS = {
  'sheet-metal': 'examples/fan-housing --sheet 2000x1000 --spacing 4 --margin 8 --mark BEND',
  garment: 'examples/shirts.json',
  leather: 'examples/leather/satchels.json --stock examples/leather/hide.svg',
};

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
mkdirSync('out', { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ORDERS)) {
  const flags = `${ORDERS[name]} --time 3 --save-job out/nest-job.json --out out/nest-layout.json`;
  const { status, stderr } = spawnSync(process.execPath, [
    'apps/cli/bin/offcut.js',
    'nest',
    ...flags.split(' '),
  ]);
  // So short a run may leave parts over, which is status 3. Only its job is used.
  if (status !== 0 && status !== 3) throw new Error(String(stderr));
  const saved = JSON.parse(readFileSync('out/nest-job.json', 'utf8'));
  // The outlines are enough for a picture, and the drawings' own lines would double the page's weight.
  const job = parseJob({ ...saved, parts: saved.parts.map(({ source, ...part }) => part) });
  const seen = [];
  const { layout } = await solve(job, { seconds: SECONDS, onLayout: (found) => seen.push(found) });
  const steps = new Set(
    Array.from({ length: FRAMES - 1 }, (_, frame) => Math.floor((frame * (seen.length - 1)) / (FRAMES - 1))),
  );
  const layouts = [...[...steps].map((step) => seen[step]), layout];
  writeFileSync(`apps/web/features/landing/nests/${name}.json`, `${JSON.stringify({ job, layouts })}\n`);
  console.log(name, layouts.map(({ utilization }) => utilization.toFixed(3)).join(' '));
}
