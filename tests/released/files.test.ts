// The jobs and layouts that a release wrote must open whole in this one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readInput, readLayout, readStock } from '@offcut/formats';
import { parseJob, verifyLayout } from '@offcut/model';
import { expect, test } from 'vitest';
import { fixture, RELEASES } from './testing/backups.ts';

const pairs = RELEASES.flatMap((release) =>
  readdirSync(fixture(release)).flatMap((name) =>
    name.endsWith('.job.json') ? `${release}/${name.replace('.job.json', '')}` : [],
  ),
);

test.each(pairs)('%s keeps every field, and verifies', async (pair) => {
  const [jobFile, layoutFile] = ['job', 'layout'].map((kind) =>
    readFileSync(fixture(`${pair}.${kind}.json`)),
  );
  const { parts, settings, warnings } = await readInput({
    kind: 'file',
    name: 'job.json',
    read: async () => jobFile,
  });
  const job = parseJob({ ...settings, parts });
  const layout = readLayout(layoutFile, 'layout.json');
  expect(warnings).toEqual([]);
  expect(job).toMatchObject(JSON.parse(jobFile.toString()));
  expect(layout).toMatchObject(JSON.parse(layoutFile.toString()));
  expect(verifyLayout(job, layout).faults).toEqual([]);
});

const remnants = RELEASES.map((release) => `${release}/remnants.json`).filter((name) =>
  existsSync(fixture(name)),
);

test.each(remnants)('%s is read as the same stock', (name) => {
  const file = readFileSync(fixture(name));
  expect(readStock(file, 'remnants.json')).toMatchObject({
    stock: JSON.parse(file.toString()).stock,
    warnings: [],
  });
});
