import { expect, onTestFinished, test } from 'vitest';
import { Sandbox } from './sandbox.ts';

const TRIANGLE = {
  id: 'a',
  outline: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
};

function open(limits: object): Sandbox {
  const sandbox = new Sandbox({ processes: 1, seconds: 100, megabytes: 512, ...limits });
  onTestFinished(() => sandbox.close());
  return sandbox;
}

test('a task that takes too long is ended, with a message for the user', async () => {
  const task = open({ seconds: 0.001 }).for('a')('slow.dxf', 'parsePart', TRIANGLE);
  await expect(task).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(/^slow.dxf takes longer/),
  });
});

test('a task that runs out of memory fails alone', async () => {
  const run = open({ megabytes: 64 }).for('a');
  const heap = Buffer.from(`[${'{"a":[]},'.repeat(3e6)}{}]`);
  const [large, next] = await Promise.allSettled([
    run('large.json', 'readJobFile', heap, 'large.json'),
    run('a', 'parsePart', TRIANGLE),
  ]);
  expect(large).toMatchObject({
    reason: { message: expect.stringMatching(/^large.json needs more than the limit of 64 MB/) },
  });
  expect(next).toMatchObject({ value: TRIANGLE });
});

test('organizations take turns', async () => {
  const sandbox = open({});
  const served: string[] = [];
  await Promise.all(
    [...'aaabb'].map((owner) =>
      sandbox
        .for(owner)('', 'parsePart', TRIANGLE)
        .then(() => served.push(owner)),
    ),
  );
  expect(served.join('')).toBe('ababa');
});
