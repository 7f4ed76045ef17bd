import { verifyLayout } from '@offcut/model';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { STRATEGIES } from '../../packages/solver/src/strategies/list.ts';
import type { Caller } from './testing/caller.ts';
import { Service } from './testing/service.ts';
import { layoutOf, newProject, rectangle, SMALL_JOB } from './testing/work.ts';

const service = Service.forTests({ worker: true });
const strategy = 'constructive';
let user: Caller;
let projectId: string;
let options: object;

const balance = async () =>
  (await user.get('organization', user.organizationId, 'balanceCents')).balanceCents;

beforeAll(async () => {
  user = await service.signUp();
  projectId = await newProject(user);
  const { strategies, strategyDetails } = (
    await user.data('{ service { strategies strategyDetails { name options { name default choices } } } }')
  ).service;
  expect(strategyDetails.map(({ name }) => name)).toEqual(strategies);
  const option = strategyDetails.find(({ name }) => name === strategy).options.find(({ choices }) => choices);
  options = { [option.name]: option.choices.find((choice) => choice !== option.default) };
});

test('a project keeps options and polish with their strategy', async () => {
  const update = async (input) =>
    (
      await user.do(
        'projectUpdate',
        { projectId, ...input },
        'project { settings { strategyOptions polish } }',
      )
    ).project.settings;
  await update({ strategy, strategyOptions: options });
  expect(await update({ polish: true })).toEqual({ strategyOptions: options, polish: true });
  expect(await update({ strategy: '' })).toEqual({ strategyOptions: {}, polish: false });
});

test('what a strategy cannot do is refused, and costs nothing', async () => {
  const before = await balance();
  const start = { version: 1, sheets: [], unplaced: [], utilization: 0 };
  const refusalOf = async (input) =>
    (
      await user.data(
        'mutation ($input: JobSubmitInput!) { jobSubmit(input: $input) { userErrors { field message } } }',
        {
          input: { projectId, document: SMALL_JOB, strategy, ...input },
        },
      )
    ).jobSubmit.userErrors
      .map(({ field, message }) => `${field}: ${message}`)
      .join();
  expect(await refusalOf({ strategyOptions: { luck: 1 } })).toMatch(/^strategyOptions: .*no option "luck"/);
  expect(await refusalOf({ strategyOptions: 'luck' })).toMatch(/^strategyOptions: .*JSON object/);
  expect(await refusalOf({ start })).toMatch(/^strategy: .*cannot continue/);
  expect(await refusalOf({ fanOut: 2 })).toMatch(/^fanOut: .*same layout/);
  expect(await balance()).toBe(before);
});

test('a project is told beforehand the refusals that its submission would get', async () => {
  const { organizationId } = user;
  const projectId = await newProject(user);
  const refusals = async (args = '') =>
    (await user.get('project', projectId, `strategyRefusals${args} { strategy reason }`)).strategyRefusals;
  expect(await refusals()).toBeNull();
  await user.do('partCreate', { projectId, name: 'tile', outline: rectangle(50, 30) });
  expect(await refusals()).toBeNull();
  const hide = { organizationId, kind: 'SHAPE', name: 'Hide', outline: rectangle(900, 600) };
  const { stockItem } = await user.do('stockItemCreate', hide, 'stockItem { id }');
  await user.do('projectUpdate', { projectId, stock: [{ stockItemId: stockItem.id }] });

  const onHide = await refusals();
  expect(onHide.map((each) => each.strategy)).toContain('rectangles');
  for (const { strategy, reason } of onHide)
    expect((await user.try('jobSubmit', { projectId, strategy })).userErrors).toMatchObject([
      { message: reason },
    ]);
  expect(await refusals('(stock: [{ id: "roll", kind: "roll", width: 100 }])')).toEqual([]);
});

test('a comparison is a job for each strategy that takes the input, is not paid twice, and is ranked', async () => {
  const [name, load] = Object.entries(STRATEGIES).findLast(([other]) => other !== strategy);
  STRATEGIES[name] = async () => ({ default: { ...(await load()).default, supports: [] } });
  onTestFinished(() => void Object.assign(STRATEGIES, { [name]: load }));
  const [tile] = SMALL_JOB.parts;
  const document = { ...SMALL_JOB, parts: [tile, { ...tile, id: 'spare', filler: true }] };
  const strategies = [{ strategy, strategyOptions: options }, { strategy: name }, { strategy, polish: true }];
  const input = { projectId, document, strategies, seconds: 1, idempotencyKey: 'race' };
  const { comparison } = await user.do(
    'comparisonSubmit',
    input,
    'comparison { id quoteCents refusals { strategy reason } jobs { id strategyOptions polish } }',
  );
  expect(comparison).toMatchObject({
    quoteCents: 2 * (await user.data('{ jobQuoteCents(seconds: 1) }')).jobQuoteCents,
    refusals: [{ strategy: name, reason: expect.stringMatching(/optional fillers.*separation/) }],
    jobs: [{ strategyOptions: options, polish: false }, { polish: true }],
  });
  expect((await user.do('comparisonSubmit', input, 'comparison { id }')).comparison.id).toBe(comparison.id);
  expect(await user.refusal('comparisonSubmit', { ...input, strategies: strategies.toReversed() })).toBe(
    'IDEMPOTENCY_CONFLICT',
  );
  expect(await user.refusal('jobSubmit', { projectId, document, strategy: name })).toBe('INVALID');

  const layouts = await Promise.all(comparison.jobs.map(({ id }) => layoutOf(user, id)));
  for (const { jobDocument, document } of layouts)
    expect(verifyLayout(jobDocument, document).faults).toEqual([]);
  expect(
    (await user.get('project', projectId, 'comparisons(first: 2) { nodes { ranking { id } } }')).comparisons
      .nodes,
  ).toEqual([{ ranking: expect.arrayContaining(comparison.jobs.map(({ id }) => ({ id }))) }]);
  const { job } = await user.do(
    'jobContinue',
    { layoutId: layouts[0].id },
    'job { id strategy strategyOptions }',
  );
  expect(job).toMatchObject({ strategy: null, strategyOptions: {} });
  await layoutOf(user, job.id);
});
