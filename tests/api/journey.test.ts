import { readDrawing } from '@offcut/formats';
import { parseJob, parseLayout, verifyLayout } from '@offcut/model';
import { expect, test } from 'vitest';
import { Service } from './testing/service.ts';
import { eventually, example, layoutOf, newProject, SMALL_JOB } from './testing/work.ts';

const service = Service.forTests({ worker: true });

test('a team gets from sign-up to a shared cut file, and pays once', async () => {
  const owner = await service.signUp({ name: 'Owner' });
  const { organizationId } = owner;
  const { balanceCents: credit } = await owner.get('organization', organizationId, 'balanceCents');

  const email = service.newEmail();
  await owner.do('invitationCreate', { organizationId, email });
  const colleague = await service.signUp({
    email,
    invitationToken: await service.mailedToken(email, 'invitation'),
  });
  expect(colleague.organizationId).toBe(organizationId);

  const projectId = await newProject(colleague);
  const files = {
    'gusset.dxf': example('fan-housing/gusset.dxf'),
    'lever.svg': example('fan-housing/damper-lever.svg'),
  };
  expect((await colleague.upload(`/api/projects/${projectId}/uploads`, files)).status).toBe(200);
  const { parts } = await colleague.get('project', projectId, 'parts { nodes { id } }');
  await colleague.do('partsUpdate', {
    projectId,
    partIds: parts.nodes.map(({ id }) => id),
    quantity: 9,
    freeRotation: true,
  });
  const roll = { organizationId, name: 'Coil', kind: 'ROLL', width: 500, priceCents: 4000 };
  const { stockItem } = await colleague.do('stockItemCreate', roll, 'stockItem { id }');

  const watching = owner.subscribe(
    'subscription ($organizationId: ID!) { jobProgress(organizationId: $organizationId) { status utilization preview } }',
    { organizationId },
  );
  const submission = {
    projectId,
    stock: [{ stockItemId: stockItem.id }],
    seconds: 120,
    idempotencyKey: 'order 1',
  };
  const { job } = await colleague.do('jobSubmit', submission, 'job { id quoteCents document }');
  expect((await colleague.do('jobSubmit', submission, 'job { id }')).job.id).toBe(job.id);
  const previews = () => watching.events.filter(({ utilization }) => utilization);
  await eventually(() => expect(previews().at(-1).utilization).toBeGreaterThan(previews()[0].utilization));
  for (const { preview } of previews())
    expect(verifyLayout(parseJob(job.document), parseLayout(preview)).faults).toEqual([]);
  await colleague.do('jobStop', { jobId: job.id });
  await eventually(() => expect(watching.events.at(-1).status).toBe('SUCCEEDED'));

  const layout = await layoutOf(
    owner,
    job.id,
    'id document materialCostCents measures { length } downloadUrl(format: DXF)',
  );
  expect(verifyLayout(parseJob(job.document), parseLayout(layout.document)).faults).toEqual([]);
  expect(layout.materialCostCents).toBe(Math.round(4 * layout.measures.length));
  const download = await owner.fetch(layout.downloadUrl);
  expect(download.headers.get('content-disposition')).toMatch(/^attachment; filename="?Brackets.dxf/);
  const cutFile = Buffer.from(await download.arrayBuffer());
  expect(readDrawing(cutFile, 'cut.dxf').parts.map(({ quantity }) => quantity)).toEqual([9, 9]);

  const { shareLink } = await colleague.do(
    'shareLinkCreate',
    { layoutId: layout.id, allowDownloads: true },
    'shareLink { url }',
  );
  const customer = service.nobody();
  const { sharedLayout } = await customer.data(
    'query ($token: String!) { sharedLayout(token: $token) { document downloadUrl(format: DXF) } }',
    {
      token: shareLink.url.split('/').at(-1),
    },
  );
  expect(sharedLayout.document).toEqual(layout.document);
  expect(Buffer.from(await (await customer.fetch(sharedLayout.downloadUrl)).arrayBuffer())).toEqual(cutFile);

  const { chargeCents, savedCents, history } = await owner.get(
    'job',
    job.id,
    'chargeCents savedCents history { utilization trimmedUtilization }',
  );
  const books = await owner.get(
    'organization',
    organizationId,
    'balanceCents ledger(kinds: CHARGE) { nodes { amountCents job { id } } }',
  );
  expect(books).toEqual({
    balanceCents: credit - chargeCents,
    ledger: { nodes: [{ amountCents: -chargeCents, job: { id: job.id } }] },
  });
  expect(chargeCents).toBeGreaterThan(0);
  expect(chargeCents).toBeLessThanOrEqual(job.quoteCents);
  expect(history.at(-1).trimmedUtilization).toBeCloseTo(layout.document.utilization, 9);
  expect(savedCents).toBeCloseTo(
    layout.materialCostCents * (history.at(-1).utilization / history[0].utilization - 1),
    -1,
  );
});

test('the core operations work with an API key, word for word', async () => {
  const program = await service.keyOf(await service.signUp());
  const org = program.organizationId;
  const progress = program.subscribe(
    'subscription ($org: ID!) { jobProgress(organizationId: $org) { job { id } status utilization } }',
    { org },
  );
  const { projectCreate } = await program.data(
    `mutation ($org: ID!) { projectCreate(input: { organizationId: $org, name: "Brackets" }) {
      project { id } userErrors { code field message } } }`,
    { org },
  );
  const submit = async (document: unknown, key: string) =>
    (
      await program.data(
        `mutation ($project: ID!, $document: JSON!, $key: String!) {
          jobSubmit(input: { projectId: $project, document: $document, seconds: 5, idempotencyKey: $key }) {
            job { id quoteCents } userErrors { code field message } } }`,
        { project: projectCreate.project.id, document, key },
      )
    ).jobSubmit;
  const { id, quoteCents } = (await submit(SMALL_JOB, 'a')).job;
  expect(await program.data('{ jobQuoteCents(seconds: 5) }')).toEqual({ jobQuoteCents: quoteCents });
  expect((await submit({ ...SMALL_JOB, margin: 1 }, 'a')).userErrors).toMatchObject([
    { code: 'IDEMPOTENCY_CONFLICT' },
  ]);
  for (const document of [{ ...SMALL_JOB, stock: [] }, 'text', [], {}, 0])
    expect(await submit(document, 'b')).toMatchObject({
      job: null,
      userErrors: [{ code: 'INVALID', field: 'document' }],
    });

  await eventually(() =>
    expect(progress.events.at(-1)).toEqual({
      job: { id },
      status: 'SUCCEEDED',
      utilization: expect.any(Number),
    }),
  );
  const { job } = await program.data(
    'query ($id: ID!) { job(id: $id) { status chargeCents layout { id document } } }',
    { id },
  );
  expect(verifyLayout(parseJob(SMALL_JOB), parseLayout(job.layout.document)).faults).toEqual([]);
  const { organization } = await program.data('query ($id: ID!) { organization(id: $id) { balanceCents } }', {
    id: org,
  });
  expect(organization.balanceCents).toBe(service.backend.billing.welcomeCents - job.chargeCents);
  const { shareLinkCreate } = await program.data(
    'mutation ($layout: ID!) { shareLinkCreate(input: { layoutId: $layout }) { shareLink { id url } } }',
    { layout: job.layout.id },
  );
  expect(shareLinkCreate.shareLink.url).toMatch(new RegExp(`^${service.url}/share/[\\w-]{43}$`));
  expect((await fetch(`${service.url}/healthz`)).status).toBe(200);
});
