import { strategyNames } from '@offcut/solver';
import { expect, it } from 'vitest';
import { approachOf } from './approach.ts';

const METHOD = { strategy: 'neat', strategyOptions: { generations: 3 }, polish: false };

it('starts a published method afresh after a lost run, and lets nothing else touch its layout', async () => {
  expect(await approachOf(METHOD, null, 'saved')).toEqual({ ...METHOD, start: null, best: 'saved' });
});

it('goes on from the best layout with the default strategy, if polish was asked for', async () => {
  const polished = { ...METHOD, polish: true };
  expect(await approachOf(polished, null, undefined)).toMatchObject({ ...polished, start: null });
  expect(await approachOf(polished, null, 'saved')).toMatchObject({
    strategy: null,
    strategyOptions: {},
    start: 'saved',
  });
});

it.each([null, strategyNames[0]])(
  'goes on from the best layout with a strategy that can, %s',
  async (strategy) => {
    const choice = { strategy, strategyOptions: {}, polish: false };
    expect(await approachOf(choice, 'given', undefined)).toMatchObject({ ...choice, start: 'given' });
    expect(await approachOf(choice, 'given', 'saved')).toMatchObject({ ...choice, start: 'saved' });
  },
);
