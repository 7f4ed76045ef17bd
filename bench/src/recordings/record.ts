// Runs cases through one checkout's library, in a process of its own, and saves what comes out.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Formats from '@offcut/formats';
import type * as Model from '@offcut/model';
import type * as Solver from '@offcut/solver';
import type { Case } from './cases.ts';

export interface Recording {
  readonly checkout: string;
  readonly cases: readonly (Case & { readonly out: string })[];
}

const { checkout, cases }: Recording = JSON.parse(readFileSync(0, 'utf8'));
const offcut: typeof Formats & typeof Model & typeof Solver = await import(
  pathToFileURL(join(checkout, 'packages/library/dist/index.js')).href
);

const EXTENSIONS = ['json', 'svg', 'dxf', 'pdf', 'csv', 'hpgl'];
const MOST_WRITTEN_PARTS = 12;

const fileAt = (path: string): Formats.OrderFile => ({
  kind: 'file',
  name: basename(path),
  read: async () => readFileSync(path),
});

function read(file: string): Promise<Formats.Input> {
  const beside = readdirSync(dirname(file), { withFileTypes: true }).filter((entry) => entry.isFile());
  const files = beside.map(({ name }) => fileAt(join(dirname(file), name)));
  return offcut.readInput(fileAt(file), { folder: offcut.orderFolder('', files) });
}

/** A saved job has its layout beside it. Any other file's parts are laid out plainly, turned and mirrored. */
async function nestOf(file: string): Promise<[Model.Job, Model.Layout]> {
  if (file.endsWith('.job.json')) {
    const [job, layout] = [file, file.replace(/job\.json$/, 'layout.json')].map((path) =>
      JSON.parse(readFileSync(path, 'utf8')),
    );
    return [offcut.parseJob(job), offcut.parseLayout(layout)];
  }
  const parts = (await read(file)).parts.slice(0, MOST_WRITTEN_PARTS);
  const placements = parts.flatMap(({ id }, row) =>
    [0, 1].map((column) => ({
      part: id,
      x: 500 + 1000 * column,
      y: 500 * row,
      rotation: 37 * column,
      mirrored: column === 1,
    })),
  );
  return [
    offcut.parseJob({ parts, stock: [{ id: 'sheet', kind: 'sheet', length: 3000, width: 6000 }] }),
    offcut.parseLayout({ sheets: [{ stock: 'sheet', placements }], utilization: 0.5 }),
  ];
}

async function written(file: string, variants: readonly Formats.WriteOptions[]): Promise<object> {
  const [job, layout] = await nestOf(file);
  const results: Record<string, object> = {};
  for (const [index, options] of variants.entries()) {
    for (const extension of EXTENSIONS.filter((one) => index === 0 || one !== 'pdf')) {
      const { files, ...rest } = await offcut.writeLayout(job, layout, `nest.${extension}`, options);
      const digests = files.map(({ name, bytes }) => [name, createHash('sha1').update(bytes).digest('hex')]);
      results[`${extension} ${index + 1}`] = { files: digests, ...rest };
    }
  }
  return results;
}

async function resultOf(one: Case): Promise<object> {
  if (one.kind === 'readings') return read(one.file);
  if (one.kind === 'outputs') return written(one.file, one.options);
  const { layout, steps, rejected } = await offcut.solve(offcut.parseJob(one.job), one.options);
  return { utilization: layout.utilization, steps, rejected, layout };
}

// A report says when it was written.
globalThis.Date = new Proxy(Date, {
  construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [0]),
});

for (const one of cases) {
  const result = await resultOf(one).catch((error: Error) => ({ error: error.message }));
  writeFileSync(one.out, JSON.stringify(result));
}
