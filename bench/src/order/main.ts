// Reads and splits a large order, each in a process of its own. The arguments are the numbers of lines.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ONE = fileURLToPath(new URL('./split-one.js', import.meta.url));
const TRIES = 5;
const KINDS = { sized: 'Sizes', drawn: '200 drawings' };

const asked = process.argv.slice(2);
console.log(
  '| Lines | Of | Read and split, s | With the trials, s | Peak memory, MB |\n| ---: | --- | ---: | ---: | ---: |',
);
for (const lines of asked.length > 0 ? asked : ['2000', '20000'])
  for (const [kind, title] of Object.entries(KINDS)) {
    const runs = Array.from({ length: TRIES }, (): number[] =>
      JSON.parse(execFileSync(process.execPath, [ONE, kind, lines], { encoding: 'utf8' })),
    );
    const median = (at: number): number => runs.map((run) => run[at]).sort((a, b) => a - b)[TRIES >> 1];
    const cells = [
      Number(lines).toLocaleString('en'),
      title,
      median(0).toFixed(2),
      median(1).toFixed(2),
      median(2).toFixed(0),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
